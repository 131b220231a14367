import {
  type Analysed,
  type FigureChoice,
  isCurve,
  type Meetings,
  outlineOf,
  type Projection,
  type SampleQuestion,
  type Sketch,
  type StepFacts,
  type SurfaceDrawing,
  type Window,
  type WindowMesh,
  type WindowSamples,
} from "../protocol";
import { discUnit } from "./disc";

export type Samples = WindowSamples & SampleQuestion;
export type Mesh = SurfaceDrawing["meshes"][number];

/** What is drawn of a definition beyond its report, each for a window of its own. */
export interface Drawings {
  samples?: Samples;
  mesh?: WindowMesh & { window: Window };
  /** A space curve's surfaces. */
  surfaces?: { window: Window; meshes: Mesh[] };
  /** A curve's sections, which hold in every window. */
  sections?: Pick<StepFacts, "sweep">;
  /** Of all the picture's definitions, and kept with the first. They too hold in every window. */
  meetings?: Meetings;
}

/** A definition in a picture. */
export interface Subject extends Drawings {
  definition: Analysed;
  /** Its first component's place in the palette. */
  colour: number;
  /** A space curve of equations, or common points in space, are to be drawn with their surfaces. */
  withSurfaces?: boolean;
  /** Drawn in place of the definition, whose results give no picture yet. */
  sketch?: Sketch;
}

export interface Layers extends Omit<FigureChoice, "definitions" | "camera"> {
  /** With `disc`, once the layers are `applicable`: its unit of length. */
  unit?: number;
}

/** Colours run on from one definition to the next in the file, so that overlaid ones differ. */
export function subjectsOf(definitions: readonly Analysed[]): Subject[] {
  const inFileOrder = definitions.toSorted((a, b) => a.range.start.line - b.range.start.line);
  return definitions.map((definition) => {
    const earlier = inFileOrder.slice(0, inFileOrder.indexOf(definition));
    return { definition, colour: earlier.reduce((sum, other) => sum + colourCount(other), 0) };
  });
}

/** Each component of a curve or a surface has a colour of its own. A region or a set of points has one. */
export function colourCount(definition: Analysed): number {
  if (definition.kind === "surface") return definition.components ?? 0;
  return isCurve(definition) ? (definition.topology?.components ?? 0) : 1;
}

/** The place in the palette of a component of the subject's outline or surface. */
export function colourOf({ definition, colour }: Subject, component = 0): number {
  return definition.kind === "surface" || isCurve(definition) ? colour + component : colour;
}

export function isEmpty(definition: Analysed): boolean {
  if (definition.kind === "region") return definition.dimension === -1;
  return definition.kind === "points" ? !definition.points?.length : colourCount(definition) === 0;
}

export function dimensionOf(definition: Analysed): 2 | 3 {
  if (definition.kind === "points") return definition.ambient ?? 2;
  return definition.kind === "plane-curve" || definition.kind === "region" ? 2 : 3;
}

export function hasSurfaces({ definition, withSurfaces = false }: Omit<Subject, "colour">): boolean {
  if (definition.kind === "points") {
    const isListed = definition.written?.formulas[0].op === "tuple";
    return withSurfaces && definition.ambient === 3 && !isListed;
  }
  return withSurfaces && definition.kind === "space-curve" && definition.parameter === undefined;
}

export const hasSections = (definition: Analysed): boolean => isCurve(definition) && definition.parameter === undefined;

/** A surface that is meshed along x or y has the levels of that sweep, and its numbering of the components. */
export function asSwept(subject: Subject): Subject {
  const { definition, mesh } = subject;
  if (definition.kind !== "surface" || !mesh?.sweep) return subject;
  const drawing = { ...mesh.sweep.drawing, frame: definition.drawing?.frame };
  return { ...subject, definition: { ...definition, ...mesh.sweep, drawing } };
}

export function isDrawable(definition: Analysed): boolean {
  if (definition.kind === "surface") return definition.drawing !== undefined || definition.dimension === -1;
  return outlineOf(definition).graph !== undefined;
}

/** The projection that the layers put in place of the subjects, if there is one. */
export function projectionOf(subjects: readonly Subject[], { projection }: Layers): Projection | undefined {
  const definition = subjects[0]?.definition;
  return projection && definition?.kind === "space-curve" ? definition.position?.projections?.[projection] : undefined;
}

export function isSchematic(subjects: readonly Subject[], { schematic }: Layers): boolean {
  return schematic === true && subjects[0]?.definition.kind === "plane-curve";
}

export const fitsDisc = (definitions: readonly Analysed[]): boolean =>
  definitions.length > 0 && definitions.every(({ kind }) => kind === "plane-curve");

/** A schematic and the disc have coordinates of their own, in which the user's windows mean nothing. */
export const isRedrawn = ({ schematic, disc }: Pick<Layers | SampleQuestion, "schematic" | "disc">): boolean =>
  Boolean(schematic || disc);

/** The layers without a projection, a schematic or a disc that the subjects do not have. */
export function applicable(subjects: readonly Subject[], layers: Layers): Layers {
  const schematic = isSchematic(subjects, layers) || undefined;
  const projection = projectionOf(subjects, layers) && layers.projection;
  const definitions = subjects.map(({ definition }) => definition);
  const disc = (layers.disc && !schematic && fitsDisc(definitions)) || undefined;
  const unit = disc && discUnit(definitions);
  return { ...layers, projection, schematic, disc, unit, graph: layers.graph && !schematic && !disc };
}

/** A projection or a schematic stands alone. */
export function drawnSubjects<T>(subjects: readonly T[], { projection, schematic }: Layers): readonly T[] {
  return projection || schematic ? subjects.slice(0, 1) : subjects;
}

/** Whether samples are of what these layers show. */
export function isFor(samples: SampleQuestion, { projection, schematic, disc }: Layers): boolean {
  return samples.projection === projection && !samples.schematic === !schematic && !samples.disc === !disc;
}

export function axisNames(variables: readonly string[], subjects: readonly Subject[], layers: Layers): string[] {
  const [x = "x", y = "y", z = "z"] = variables;
  return projectionOf(subjects, layers) && layers.projection === "xz" ? [x, z] : [x, y, z];
}
