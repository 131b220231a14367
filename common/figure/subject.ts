import type {
  Curve,
  FigureChoice,
  Projection,
  Surface,
  SurfaceDrawing,
  Vertex,
  Window,
  WindowSamples,
} from "../protocol";

export type Samples = WindowSamples & { window: Window };
export type Mesh = SurfaceDrawing["meshes"][number];

/** A definition in a picture, with what has been learnt of it beyond the report. */
export interface Subject {
  definition: Curve | Surface;
  /** Its first component's place in the palette. */
  colour: number;
  samples?: Samples;
  /** A space curve's surfaces; empty while they are awaited. */
  surfaces?: Mesh[];
}

export type Layers = Omit<FigureChoice, "definitions" | "camera">;

/** Colours run on from one definition to the next in the file, so that overlaid ones differ. */
export function subjectsOf(definitions: readonly (Curve | Surface)[]): Subject[] {
  const inFileOrder = definitions.toSorted((a, b) => a.range.start.line - b.range.start.line);
  return definitions.map((definition) => {
    const earlier = inFileOrder.slice(0, inFileOrder.indexOf(definition));
    return { definition, colour: earlier.reduce((sum, other) => sum + componentCount(other), 0) };
  });
}

export function componentCount(definition: Curve | Surface): number {
  return (definition.kind === "surface" ? definition.components : definition.topology?.components) ?? 0;
}

export function dimensionOf(definition: Curve | Surface): 2 | 3 {
  return definition.kind === "plane-curve" ? 2 : 3;
}

export function isDrawable(definition: Curve | Surface): boolean {
  if (definition.kind === "surface") return definition.drawing !== undefined || definition.dimension === -1;
  return definition.graph !== undefined;
}

/** The projection that the layers put in place of the subjects, if there is one. */
export function projectionOf(subjects: readonly Subject[], { projection }: Layers): Projection | undefined {
  const definition = subjects[0]?.definition;
  return projection && definition?.kind === "space-curve" ? definition.position?.projections?.[projection] : undefined;
}

export function axisNames(variables: readonly string[], subjects: readonly Subject[], layers: Layers): string[] {
  const [x = "x", y = "y", z = "z"] = variables;
  return projectionOf(subjects, layers) && layers.projection === "xz" ? [x, z] : [x, y, z];
}

export type VertexRole = "isolated" | "singular" | "boundary" | "critical" | "parameter";

/** Why each vertex of a curve is marked, for those that are. */
export function vertexRoles({ graph }: Curve): Map<number, VertexRole> {
  const joined = new Set(graph?.edges.flatMap(({ from, to }) => [from, to]));
  const roleOf = (vertex: Vertex, index: number): VertexRole | undefined => {
    if (!joined.has(index)) return "isolated";
    if (vertex.kind === "singular") return "singular";
    if (vertex.boundary) return "boundary";
    if (vertex.critical?.length) return "critical";
    return vertex.parameters?.some(({ exact }) => exact === "∞") ? "parameter" : undefined;
  };
  const roles = new Map<number, VertexRole>();
  graph?.vertices.forEach((vertex, index) => {
    const role = roleOf(vertex, index);
    if (role) roles.set(index, role);
  });
  return roles;
}
