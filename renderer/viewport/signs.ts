// Text in the level. Each component is one rectangle, with its text painted on a texture.
import { CanvasTexture, Group, Matrix4, Mesh, MeshBasicMaterial, PlaneGeometry } from 'three';
import type { TextRender } from '#runtime/world/annotations.ts';
import type { Pose } from './motion.ts';
import { toSceneMatrix } from './space.ts';

interface Sign {
  readonly mesh: Mesh<PlaneGeometry, MeshBasicMaterial>;
  readonly text: string;
  readonly alignment: TextRender['HorizontalAlignment'];
  /** In heights of a line. */
  readonly width: number;
  readonly height: number;
}

const LINE_PIXELS = 128;
const FONT = `600 ${0.8 * LINE_PIXELS}px 'Inter Variable', system-ui, sans-serif`;
/** A longer text is painted more coarsely. */
const MAX_TEXTURE_SIDE = 2048;
const MAX_LENGTH = 2000;
/** The share of the text that lies to the left of its component, and above it. */
const ACROSS = { Left: 0, Center: 0.5, Right: 1 };
const DOWN = { TextTop: 0, TextCenter: 0.5, TextBottom: 1 };

const local = new Matrix4();

export class Signs {
  readonly object = new Group();
  /** It faces along x. Seen from there, its texture runs from left to right. */
  readonly #geometry = new PlaneGeometry().rotateY(Math.PI / 2);
  #signs = new Map<number, Sign>();

  show(texts: readonly TextRender[], pose: Pose): void {
    const unused = this.#signs;
    this.#signs = new Map();
    for (const component of texts) {
      const { id, Text, HorizontalAlignment, VerticalAlignment, TextRenderColor: color, WorldSize } = component;
      const known = unused.get(id);
      const fits = known?.text === Text && known.alignment === HorizontalAlignment;
      const sign = fits ? known : this.#paint(Text, HorizontalAlignment);
      if (fits) unused.delete(id);
      this.#signs.set(id, sign);

      const [width, height] = [sign.width * WorldSize, sign.height * WorldSize];
      local.makeScale(1, height, width);
      local.setPosition(0, (DOWN[VerticalAlignment] - 0.5) * height, (ACROSS[HorizontalAlignment] - 0.5) * width);
      toSceneMatrix(pose(component), sign.mesh.matrix).multiply(local);
      sign.mesh.matrixWorldNeedsUpdate = true;
      sign.mesh.material.color.setRGB(color.R, color.G, color.B);
      sign.mesh.material.opacity = color.A;
    }
    unused.forEach(discard);
  }

  dispose(): void {
    this.#signs.forEach(discard);
    this.#signs.clear();
    this.#geometry.dispose();
  }

  #paint(text: string, alignment: Sign['alignment']): Sign {
    const lines = text.slice(0, MAX_LENGTH).split('\n');
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('2d')!;
    context.font = FONT;
    const widths = lines.map((line) => context.measureText(line).width);
    const [width, height] = [Math.max(1, ...widths), lines.length * LINE_PIXELS];
    canvas.width = Math.min(Math.ceil(width), MAX_TEXTURE_SIDE);
    canvas.height = Math.min(height, MAX_TEXTURE_SIDE);
    // White on black, as a mask: a transparent canvas would give the letters dark edges.
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.scale(canvas.width / width, canvas.height / height);
    Object.assign(context, { font: FONT, fillStyle: 'white', textBaseline: 'middle' });
    lines.forEach((line, row) =>
      context.fillText(line, ACROSS[alignment] * (width - widths[row]!), (row + 0.5) * LINE_PIXELS),
    );

    const alphaMap = new CanvasTexture(canvas);
    alphaMap.anisotropy = 4;
    // As in Unreal, it is not seen from behind, where it would read backwards.
    const look = { alphaMap, transparent: true, depthWrite: false, toneMapped: false };
    const mesh = new Mesh(this.#geometry, new MeshBasicMaterial(look));
    mesh.matrixAutoUpdate = false;
    this.object.add(mesh);
    return { mesh, text, alignment, width: width / LINE_PIXELS, height: lines.length };
  }
}

function discard({ mesh }: Sign): void {
  mesh.removeFromParent();
  mesh.material.alphaMap?.dispose();
  mesh.material.dispose();
}
