// Surfaces as vector art. They are rasterised with a depth buffer, and the raster's bands of equal brightness are
// traced: a few dozen smooth outlines, where sorted triangles would overwhelm TeX and show their facets.

import { contours } from "./contour";
import type { Corners } from "./cut";
import type { Area } from "./graphics";
import { LIGHT, locateMesh } from "./mesh";
import { dot, type Path, pieces, simplified } from "./polyline";
import type { SceneMesh } from "./scene";
import { mix, paletteColour, surfaceColours, type Theme } from "./theme";
import type { Viewport } from "./viewport";

export interface Quality {
  /** Samples to a pixel, along each side. */
  resolution: number;
  tones: number;
}

/** A curve this far behind a surface, in pixels, still counts as on it: meshes are approximate. */
export const SKIN = 5;

/** The part of the window that is shown: a box, and perhaps only what is within the ball. */
export interface Clip extends Corners {
  ball?: boolean;
}

const TRANSLUCENT = { base: 0.1, shadow: 0.4 };

/** Where no mesh is seen. It is even, and below the pencil's negative colour. */
const BARE = -4;

export class Relief {
  private readonly width: number;
  private readonly depths: Float32Array;
  /** From 0 for fully lit to 1. */
  private readonly shades: Float32Array;
  /** Twice the colour of the nearest mesh, and 1 more if its back is seen; or `BARE`. */
  private readonly colours: Int32Array;

  constructor(
    meshes: readonly SceneMesh[],
    private readonly viewport: Viewport,
    private readonly quality: Quality,
    private readonly clip: Clip,
  ) {
    this.width = Math.ceil(viewport.width * quality.resolution);
    const size = this.width * Math.ceil(viewport.height * quality.resolution);
    this.depths = new Float32Array(size).fill(Number.NEGATIVE_INFINITY);
    this.shades = new Float32Array(size);
    this.colours = new Int32Array(size).fill(BARE);
    for (const mesh of meshes) this.rasterise(mesh);
  }

  private rasterise(mesh: SceneMesh): void {
    const { viewport, width, depths } = this;
    const [lx, ly, lz] = LIGHT.direction;
    const { low, high, ball } = this.clip;
    const { positions, normals, triangles } = locateMesh(mesh, viewport.window);
    const vertices = Array.from({ length: positions.length / 3 }, (_, i) => {
      const at = [...positions.subarray(3 * i, 3 * i + 3)];
      const [x, y, depth] = viewport.project(at);
      const stretched = viewport.lengths.map((length, k) => normals[3 * i + k] / length);
      const size = Math.hypot(...stretched) || 1;
      const normal = viewport.basis.map((row) => dot(row, stretched) / size);
      return { x: x * this.quality.resolution, y: y * this.quality.resolution, depth, at, normal };
    });
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => vertices[triangles[i + k]]);
      const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
      if (area === 0) continue;
      // The page's y runs downwards, so a triangle that is seen from the front has a negative area.
      const [p, q, r, side] = [a.normal, b.normal, c.normal, -Math.sign(area)];
      const colour = 2 * mesh.colour + Number(side < 0);
      const right = Math.min(width - 2, Math.max(a.x, b.x, c.x));
      const bottom = Math.min(depths.length / width - 2, Math.max(a.y, b.y, c.y));
      for (let y = Math.max(1, Math.ceil(Math.min(a.y, b.y, c.y))); y <= bottom; y++) {
        for (let x = Math.max(1, Math.ceil(Math.min(a.x, b.x, c.x))); x <= right; x++) {
          const v = ((x - a.x) * (c.y - a.y) - (y - a.y) * (c.x - a.x)) / area;
          const w = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / area;
          const u = 1 - v - w;
          if (u < -1e-9 || v < -1e-9 || w < -1e-9) continue;
          const depth = u * a.depth + v * b.depth + w * c.depth;
          if (depth <= depths[y * width + x]) continue;
          const px = blend(a.at, b.at, c.at, 0, v, w);
          const py = blend(a.at, b.at, c.at, 1, v, w);
          const pz = blend(a.at, b.at, c.at, 2, v, w);
          if (px < low[0] || px > high[0] || py < low[1] || py > high[1] || pz < low[2] || pz > high[2]) continue;
          if (ball && px * px + py * py + pz * pz > 1.002) continue;
          const nx = blend(p, q, r, 0, v, w);
          const ny = blend(p, q, r, 1, v, w);
          const nz = blend(p, q, r, 2, v, w);
          const lit = ((nx * lx + ny * ly + nz * lz) * side) / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1);
          depths[y * width + x] = depth;
          this.shades[y * width + x] = Math.max(0, Math.min(1, (1 - lit) * (1 - LIGHT.wrap)));
          this.colours[y * width + x] = colour;
        }
      }
    }
  }

  /** For each colour its silhouette, then ever darker bands on top, and an outline over their common edge. */
  areas(theme: Theme, translucent: boolean): Area[] {
    const { resolution, tones } = this.quality;
    const values = new Float32Array(this.shades.length);
    // Through glass both sides are seen at once, so it has one colour.
    const colours = translucent ? this.colours.map((code) => code & ~1) : this.colours;
    const seen = [...new Set(colours)].filter((code) => code !== BARE).sort((a, b) => a - b);
    return seen.flatMap((code) => {
      const colour = code >> 1;
      for (let i = 0; i < values.length; i++) values[i] = colours[i] === code ? this.shades[i] * tones : -1;
      const bands = contours(values, this.width, tones).map((rings) =>
        rings
          .map((ring) => simplified(smoothed(ring), 0.35).map((point) => point.map((value) => value / resolution)))
          .filter((ring) => ring.length > 3),
      );
      const { lit, shadow } = surfaceColours(theme, colour, (code & 1) === 1);
      const areas = bands.map((rings, tone): Area => {
        if (!translucent) return { kind: "area", rings, fill: mix(lit, shadow, tone / tones) };
        const opacity = tone ? TRANSLUCENT.shadow / tones : TRANSLUCENT.base;
        return { kind: "area", rings, fill: paletteColour(theme, colour), opacity };
      });
      if (!translucent) areas.push({ kind: "area", rings: bands[0], outline: { colour: shadow, width: 0.9 } });
      return areas.filter(({ rings }) => rings.length > 0);
    });
  }

  isVisible([x, y, depth]: number[]): boolean {
    const { resolution } = this.quality;
    const sample = Math.round(y * resolution) * this.width + Math.round(x * resolution);
    return !(this.depths[sample] > depth + SKIN);
  }

  /** The parts of a path on the page that no mesh hides. */
  visible(path: Path): Path[] {
    return pieces(path, (a, b) => {
      const steps = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1])) || 1;
      const ranges: [number, number][] = [];
      for (let i = 0; i < steps; i++) {
        if (!this.isVisible(a.map((value, k) => value + ((b[k] - value) * (i + 0.5)) / steps))) continue;
        const last = ranges.at(-1);
        if (last?.[1] === i / steps) last[1] = (i + 1) / steps;
        else ranges.push([i / steps, (i + 1) / steps]);
      }
      return ranges;
    });
  }
}

function blend(a: number[], b: number[], c: number[], axis: number, v: number, w: number): number {
  return a[axis] + v * (b[axis] - a[axis]) + w * (c[axis] - a[axis]);
}

const SMOOTHING = [1, 2, 3, 4, 3, 2, 1].map((weight) => weight / 16);

/** Evens out the raster's steps along a closed ring. */
function smoothed(ring: Path): Path {
  const count = ring.length - 1;
  return ring.map((_, i) => {
    const mean = [0, 0];
    for (let k = 0; k < SMOOTHING.length; k++) {
      const near = ring[(i + k + 3 * count - 3) % count];
      mean[0] += SMOOTHING[k] * near[0];
      mean[1] += SMOOTHING[k] * near[1];
    }
    return mean;
  });
}
