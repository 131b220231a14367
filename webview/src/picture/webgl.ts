// Curves and surfaces in space, drawn by three.js. One unit of its world is one pixel.

import {
  BufferAttribute,
  BufferGeometry,
  ColorManagement,
  Group,
  LinearSRGBColorSpace,
  type Material,
  Mesh,
  OrthographicCamera,
  Vector3,
  WebGLRenderer,
  Scene as World,
} from "three";
import { LineMaterial } from "three/examples/jsm/lines/LineMaterial.js";
import { LineSegments2 } from "three/examples/jsm/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/examples/jsm/lines/LineSegmentsGeometry.js";
import { type Corners, sidesOf } from "../../../common/figure/cut";
import { DASH } from "../../../common/figure/graphics";
import { locateMesh } from "../../../common/figure/mesh";
import { isOnTop, type Pen, penOf, type Style } from "../../../common/figure/paint";
import { SKIN } from "../../../common/figure/relief";
import type { Scene, SceneMesh, Stroke } from "../../../common/figure/scene";
import { channels, paletteColour, surfaceColours } from "../../../common/figure/theme";
import type { Viewport } from "../../../common/figure/viewport";
import { placement } from "../../../common/figure/window";
import type { Window } from "../../../common/protocol";
import { surfaceMaterial } from "./shading";

/** A curve clears a margin round itself in whatever passes more than `depth` pixels behind it. */
const HALO = { margin: 3.5, depth: 24 };
const OPACITY = { translucent: 0.18, cutAway: 0.07 };
const ORDER = { halo: 1, line: 2, onTop: 3 };

export class SpaceRenderer {
  private readonly camera = new OrthographicCamera();
  private readonly meshes = new Group();
  private readonly lines = new Group();
  private readonly halos = new Group();
  private readonly world = new World().add(this.meshes, this.lines, this.halos);
  /** Each mesh is uploaded once, in the coordinates of the window that first showed it. */
  private uploaded = new Map<SceneMesh["mesh"], { geometry: BufferGeometry; window: Window }>();
  /** Freed only after the next frame, so that their compiled shaders pass to their successors. */
  private retired: (Material | BufferGeometry)[] = [];

  private constructor(private readonly renderer: WebGLRenderer) {}

  /** Undefined where there is no WebGL. */
  static create(canvas: HTMLCanvasElement): SpaceRenderer | undefined {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    if (!context) return undefined;
    ColorManagement.enabled = false;
    const renderer = new WebGLRenderer({ canvas, context, alpha: true });
    renderer.outputColorSpace = LinearSRGBColorSpace;
    renderer.setClearColor(0, 0);
    return new SpaceRenderer(renderer);
  }

  load(scene: Scene, viewport: Viewport, style: Style): void {
    for (const group of [this.meshes, this.lines, this.halos]) {
      for (const child of group.children as Mesh<BufferGeometry, Material>[]) {
        this.retired.push(child.material, ...(group === this.lines ? [child.geometry] : []));
      }
      group.clear();
    }
    this.loadMeshes(scene, viewport, style);
    const batches = new Map<string, { pen: Pen; strokes: Stroke[] }>();
    for (const stroke of scene.strokes) {
      const pen = penOf(stroke, style);
      if (!pen) continue;
      const key = JSON.stringify([pen, stroke.role, isOnTop(stroke, style)]);
      if (!batches.has(key)) batches.set(key, { pen, strokes: [] });
      batches.get(key)?.strokes.push(stroke);
    }
    const hasSolid = scene.meshes.some(({ translucent }) => !translucent);
    for (const { pen, strokes } of batches.values()) this.loadLines(strokes, pen, viewport, style, !hasSolid);
  }

  private loadMeshes({ meshes, cut, ball }: Scene, viewport: Viewport, { theme }: Style): void {
    const { kept, cutAway } = sidesOf(cut);
    const before = this.uploaded;
    this.uploaded = new Map();
    for (const placed of meshes) {
      const { mesh, colour, translucent, window = viewport.window } = placed;
      const upload = before.get(mesh) ?? { geometry: geometryOf(placed, window), window };
      before.delete(mesh);
      this.uploaded.set(mesh, upload);
      const { center, half } = placement(upload.window, viewport.window);
      const add = (opacity: number, { low, high }: Corners): void => {
        const material = surfaceMaterial(opacity < 1);
        const { uniforms } = material;
        // Through glass both sides are seen at once, so it has one colour.
        const glass = { ...surfaceColours(theme, colour), lit: paletteColour(theme, colour) };
        const sides = [false, true].map((isBack) => (opacity < 1 ? glass : surfaceColours(theme, colour, isBack)));
        uniforms.lit.value = sides.map(({ lit }) => vectorOf(lit));
        uniforms.shadow.value = sides.map(({ shadow }) => vectorOf(shadow));
        if (ball) uniforms.radius.value = 1;
        uniforms.windowCenter.value.fromArray(center);
        uniforms.windowHalf.value.fromArray(half);
        uniforms.low.value.fromArray(low);
        uniforms.high.value.fromArray(high);
        uniforms.opacity.value = opacity;
        const object = new Mesh(upload.geometry, material);
        object.position.fromArray(center.map((value, i) => value * viewport.lengths[i]));
        object.scale.fromArray(half.map((value, i) => value * viewport.lengths[i]));
        object.frustumCulled = false;
        this.meshes.add(object);
      };
      add(translucent ? OPACITY.translucent : 1, kept);
      if (cutAway) add(OPACITY.cutAway, cutAway);
    }
    for (const { geometry } of before.values()) this.retired.push(geometry);
  }

  private loadLines(strokes: Stroke[], pen: Pen, viewport: Viewport, style: Style, withHalo: boolean): void {
    const positions: number[] = [];
    for (const { path } of strokes) {
      for (let i = 1; i < path.length; i++) {
        for (const point of [path[i - 1], path[i]])
          positions.push(...point.map((value, k) => value * viewport.lengths[k]));
      }
    }
    const geometry = new LineSegmentsGeometry().setPositions(positions);
    const onTop = isOnTop(strokes[0], style);
    const dashes = { dashed: pen.dashed ?? false, dashSize: DASH.on + 2, gapSize: DASH.off };
    const material = new LineMaterial({ color: pen.colour, linewidth: pen.width, transparent: true, ...dashes });
    material.depthTest = !onTop;
    const line = new LineSegments2(geometry, material).computeLineDistances();
    line.renderOrder = onTop ? ORDER.onTop : ORDER.line;
    this.lines.add(line);
    if (!withHalo || strokes[0].role !== "curve") return;
    // It writes depth and no colour, so the gap shows whatever is behind.
    const clearing = new LineMaterial({ linewidth: pen.width + 2 * HALO.margin, transparent: true, colorWrite: false });
    const halo = new LineSegments2(geometry, clearing);
    halo.renderOrder = ORDER.halo;
    this.halos.add(halo);
  }

  draw(viewport: Viewport, pixelRatio: number): void {
    const { camera, renderer } = this;
    const { width, height } = viewport;
    const [, up, towards] = viewport.basis.map((row) => new Vector3().fromArray(row));
    const distance = Math.hypot(...viewport.lengths) + 4 * HALO.depth;
    const [right, top] = [width / 2, height / 2];
    Object.assign(camera, { left: -right, right, top, bottom: -top, near: 1, far: 2 * distance });
    camera.position.copy(towards).multiplyScalar(distance);
    camera.up.copy(up);
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    this.lines.position.copy(towards).multiplyScalar(SKIN);
    this.halos.position.copy(towards).multiplyScalar(SKIN - HALO.depth);
    const canvas = renderer.domElement;
    if (canvas.width !== Math.floor(width * pixelRatio) || canvas.height !== Math.floor(height * pixelRatio)) {
      renderer.setDrawingBufferSize(width, height, pixelRatio);
    }
    renderer.render(this.world, camera);
    for (const resource of this.retired.splice(0)) resource.dispose();
  }
}

const vectorOf = (colour: string): Vector3 => new Vector3().fromArray(channels(colour)).divideScalar(255);

function geometryOf(mesh: SceneMesh, window: Window): BufferGeometry {
  const { positions, normals, triangles } = locateMesh(mesh, window);
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(triangles, 1));
}
