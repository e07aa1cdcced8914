import { CELL_BITS, IS_BEAM, IS_TRIANGLE, MEMBER_LINE, MESH_LINE, OUTLINE } from './quads.js';
import { BANDS } from './scale.js';

/** Lists are held as textures of this width. */
export const TEXTURE_WIDTH = 2048;

/** A cell's alpha says how it is drawn. A ghost shows only its outlines. */
export const HIDDEN = 0, GHOST = 128, SHOWN = 255;

export const VERTEX_SHADER = `#version 300 es
layout(location = 0) in vec3 place;
layout(location = 1) in uvec2 owner;
uniform highp sampler2D colours, moves;
uniform mat3 turn;
uniform vec3 target, zoom;
uniform vec2 shift;
uniform vec4 section, cutaway;
uniform float deform, contourLimit, beamBias;
flat out vec4 colour;
flat out uint tag;
out vec3 seen;
out vec2 uv, beyond;
out float level;

vec4 item(highp sampler2D list, uint index) {
  return texelFetch(list, ivec2(index % ${TEXTURE_WIDTH}u, index / ${TEXTURE_WIDTH}u), 0);
}

void main() {
  tag = owner.y;
  colour = item(colours, tag & ${(1 << CELL_BITS) - 1}u);
  vec3 move = deform != 0.0 || contourLimit > 0.0 ? item(moves, owner.x).xyz : vec3(0);
  vec3 moved = place + deform * move;
  int corner = gl_VertexID & 3;
  uv = vec2(corner == 1 || corner == 2, corner >= 2);
  level = contourLimit > 0.0 ? length(move) / contourLimit : -1.0;
  beyond = vec2(dot(section, vec4(place, 1)), dot(cutaway, vec4(moved, 1)));
  seen = (moved - target) * turn * zoom;

  // From afar a member is less than a pixel behind its plating, and would flicker through.
  float bias = (tag >> ${CELL_BITS} & ${IS_BEAM}u) != 0u ? beamBias : 0.0;
  gl_Position = colour.a == 0.0 ? vec4(2, 2, 2, 1) : vec4(seen.xy + shift, bias - seen.z, 1);
  seen *= zoom.y / zoom;
}`;

export const FRAGMENT_SHADER = `#version 300 es
precision highp float;
precision highp int;
uniform vec3 bands[${BANDS.length + 1}];
uniform mat3 turn;
uniform float pixel;
uniform bool edges, picking;
uniform int picked;
flat in vec4 colour;
flat in uint tag;
in vec3 seen;
in vec2 uv, beyond;
in float level;
out vec4 result;

void main() {
  int cell = int(tag & ${(1 << CELL_BITS) - 1}u), style = int(tag >> ${CELL_BITS});
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));

  // The distance to each side, and the quad's depth from it, in pixels of the page.
  vec4 sides = vec4(uv.y, 1.0 - uv.x, 1.0 - uv.y, (style & ${IS_TRIANGLE}) != 0 ? uv.x - uv.y : uv.x);
  vec4 dx = dFdx(sides), dy = dFdy(sides), depth = inversesqrt(dx * dx + dy * dy + 1e-20) / pixel;
  vec4 cover = clamp((0.55 - max(sides, 0.0) * depth) * pixel + 0.5, 0.0, 1.0);
  ivec4 kind = ivec4(style, style >> 2, style >> 4, style >> 6) & 3;
  vec4 roomy = smoothstep(2.0, 9.0, depth), outline = vec4(equal(kind, ivec4(${OUTLINE})));
  vec4 ink = cover * (0.62 * outline
    + vec4(equal(kind, ivec4(${MEMBER_LINE}))) * ((style & ${IS_BEAM}) != 0 ? 0.3 * roomy : 0.1 + 0.2 * roomy)
    + vec4(equal(kind, ivec4(${MESH_LINE}))) * (edges ? 0.1 + 0.22 * roomy : vec4(0)));
  float line = max(max(ink.x, ink.y), max(ink.z, ink.w));

  bool isGhost = colour.a < 0.75;
  if (beyond.x > 0.0 || beyond.y > 0.0 || (isGhost && (picking || dot(cover, outline) < 0.5))) discard;
  if (picking) {
    result = vec4(ivec3(cell + 1, (cell + 1) >> 8, (cell + 1) >> 16) & 255, 255) / 255.0;
  } else if (isGhost) {
    result = vec4(0.5, 0.56, 0.63, 1);
  } else {
    vec3 paint = level < -0.5 ? colour.rgb : bands[clamp(int(ceil(0.999 * level * ${BANDS.length}.0)) - 1, 0, ${BANDS.length})];

    // The light follows the eye below a deck, whose colours would otherwise be darker than the legend's.
    vec3 light = vec3(-0.3, turn[2].z < 0.0 ? -0.62 : 0.62, 0.72);
    vec3 lit = paint * min(1.0, 0.69 + 0.25 * abs(dot(normal, light)) + 0.2 * abs(normal.z));
    if (cell == picked) line = max(line, dot(step(sides * depth, vec4(2)), vec4(1)) > 0.0 ? 1.0 : 0.0);
    result = vec4(mix(lit, vec3(0.07, 0.11, 0.17), line), 1);
  }
}`;
