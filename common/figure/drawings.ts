// The drawings that are made for one window and renewed as it moves: when each is wanted, and how it is asked for.

import { type Answer, AXES, levelAxis, type Queries, type Query, type Window } from "../protocol";
import { type Drawings, hasSections, hasSurfaces, isFor, type Layers, type Subject } from "./subject";
import { contains, doublesResolve, zoomed } from "./window";

export type DrawingName = Exclude<keyof Drawings & keyof Queries, "meetings">;

type Drawing<Name extends DrawingName> = NonNullable<Drawings[Name]>;

interface DrawingKind<Name extends DrawingName> {
  isWanted(subject: Subject, layers: Layers, window: Window): boolean;
  /** Whether a drawing made for another window will do for this one. */
  suits(drawing: Drawing<Name>, layers: Layers, window: Window): boolean;
  request(
    definition: number,
    layers: Layers,
    window: Window,
  ): { query: Query & { name: Name }; drawingOf(answer: Answer<Name>): Drawing<Name> };
}

/** Samples cover this many times the view, so that a small pan needs no new ones. */
const SAMPLE_REACH = 1.25;
/** A mesh's cost grows with the square of this. */
export const MESH_REACH = 1.15;
/** A drawing is renewed once the view has shrunk to this part of it. */
const RENEWAL = 0.6;

/** Whether a drawing for one window is wide and fine enough for a view. */
export function covers(drawn: Window, view: Window): boolean {
  return drawn.center.length === view.center.length && contains(drawn, view) && contains(view, zoomed(drawn, RENEWAL));
}

export const DRAWING_KINDS: { [Name in DrawingName]: DrawingKind<Name> } = {
  samples: {
    isWanted: ({ definition }, { graph }) => definition.kind !== "surface" && !graph,
    suits: (samples, layers, window) =>
      isFor(samples, layers) && samples.disc === layers.unit && covers(samples.window, window),
    request(definition, { projection, schematic, unit }, view) {
      const question = { window: zoomed(view, SAMPLE_REACH), projection, schematic, disc: unit };
      return {
        query: { name: "samples", definition, question },
        drawingOf: (samples) => ({ ...samples, ...question }),
      };
    },
  },
  mesh: {
    isWanted: ({ definition }) => definition.kind === "surface",
    suits: (mesh, { along = "z" }, window) =>
      AXES[levelAxis(mesh.sweep ?? {})] === along && covers(mesh.window, window),
    request(definition, { along }, view) {
      const window = zoomed(view, MESH_REACH);
      return {
        query: { name: "mesh", definition, question: { window, along } },
        drawingOf: (mesh) => ({ ...mesh, window }),
      };
    },
  },
  sections: {
    isWanted: ({ definition }, { sections = false, projection, disc }) =>
      sections && !projection && !disc && hasSections(definition),
    suits: () => true,
    request: (definition) => ({ query: { name: "sections", definition, question: {} }, drawingOf: (answer) => answer }),
  },
  surfaces: {
    isWanted: (subject, { projection }, window) => hasSurfaces(subject) && !projection && doublesResolve(window),
    suits: (surfaces, _, window) => covers(surfaces.window, window),
    request(definition, _, window) {
      const box = window.center.map((center, i): [number, number] => {
        const half = Number(window.halfWidths[i]);
        return [Number(center) - half, Number(center) + half];
      });
      return {
        query: { name: "surfaces", definition, question: { box } },
        drawingOf: (meshes) => ({ window, meshes }),
      };
    },
  },
};
