import { Document, type GLTF, Logger, type Primitive, Verbosity, WebIO } from "@gltf-transform/core";
import { scaledNormals, withCreasesSplit } from "./mesh";
import { type ModelObject, type ModelPart, originOf } from "./model";
import { channels, paletteColour, THEMES } from "./theme";
import type { Point } from "./window";

const MODES = { points: 0, lineStrip: 3, triangles: 4 } satisfies Record<string, GLTF.MeshPrimitiveMode>;

/** A quarter turn about x, as a quaternion: in glTF it is y that points up. */
const Z_UP: [number, number, number, number] = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];

/** glTF's colours are linear, and the palette's are sRGB. */
function linearColour(colour: number): [number, number, number, number] {
  const [red, green, blue] = channels(paletteColour(THEMES.dark, colour)).map((value) => (value / 255) ** 2.2);
  return [red, green, blue, 1];
}

function primitivesOf(
  document: Document,
  { colour, mesh, lines, points }: ModelPart,
  vertices: Point[],
  origin: Point,
): Primitive[] {
  const [buffer] = document.getRoot().listBuffers();
  const accessor = (type: GLTF.AccessorType, array: Float32Array | Uint32Array) =>
    document
      .createAccessor()
      .setType(type)
      .setArray(array as Float32Array<ArrayBuffer>)
      .setBuffer(buffer);
  const material = document
    .createMaterial()
    .setBaseColorFactor(linearColour(colour))
    .setDoubleSided(true)
    .setMetallicFactor(0)
    .setRoughnessFactor(0.5);
  const primitive = (mode: GLTF.MeshPrimitiveMode, positions: number[]): Primitive => {
    const moved = Float32Array.from(positions, (value, i) => value - origin[i % 3]);
    return document
      .createPrimitive()
      .setMode(mode)
      .setMaterial(material)
      .setAttribute("POSITION", accessor("VEC3", moved));
  };
  const positionsOf = (numbers: number[]): number[] => numbers.flatMap((vertex) => vertices[vertex]);
  const sheets = (mesh ? [withCreasesSplit(mesh)] : []).map(({ positions, normals, triangles }) =>
    primitive(MODES.triangles, positions)
      .setAttribute("NORMAL", accessor("VEC3", scaledNormals(normals, [1, 1, 1])))
      .setIndices(accessor("SCALAR", Uint32Array.from(triangles))),
  );
  return [
    ...sheets,
    ...lines.map((line) => primitive(MODES.lineStrip, positionsOf(line))),
    ...(points.length > 0 ? [primitive(MODES.points, positionsOf(points))] : []),
  ];
}

/** Binary glTF, with a node for each definition and under it one for each component, in the preview's colours. */
export function glbOf(model: readonly ModelObject[]): Promise<Uint8Array> {
  const [document, origin] = [new Document(), originOf(model)];
  document.getRoot().getAsset().generator = "Curvescope";
  document.createBuffer();
  const root = document.createNode("z up").setRotation(Z_UP);
  document.getRoot().setDefaultScene(document.createScene().addChild(root));
  for (const { name, vertices, parts } of model) {
    const node = document.createNode(name).setTranslation([origin[0], origin[1], origin[2]]);
    root.addChild(node);
    for (const part of parts) {
      const mesh = document.createMesh(`${name}_${part.component + 1}`);
      for (const primitive of primitivesOf(document, part, vertices, origin)) mesh.addPrimitive(primitive);
      node.addChild(document.createNode(mesh.getName()).setMesh(mesh));
    }
  }
  return new WebIO().setLogger(new Logger(Verbosity.SILENT)).writeBinary(document);
}
