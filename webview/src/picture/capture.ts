import type { Shot } from "../state/selectors";
import type { Display } from "./display";

async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return image;
}

/** A shot as one opaque bitmap. */
export async function capture(display: Display, shot: Shot, scale: number): Promise<HTMLCanvasElement> {
  const [width, height] = [shot.viewport.width * scale, shot.viewport.height * scale];
  const blank = (): CanvasRenderingContext2D =>
    Object.assign(document.createElement("canvas"), { width, height }).getContext("2d") as CanvasRenderingContext2D;
  const [result, middle] = [blank(), blank()];
  const images = display.withPainted(shot, scale, () => {
    if (!display.canvas.hidden) middle.drawImage(display.canvas, 0, 0, width, height);
    return [display.back, display.front].map((layer) => imageOf(layer.innerHTML));
  });
  result.fillStyle = shot.style.theme.background;
  result.fillRect(0, 0, width, height);
  const [back, front] = await Promise.all(images);
  for (const image of [back, middle.canvas, front]) result.drawImage(image, 0, 0, width, height);
  return result.canvas;
}
