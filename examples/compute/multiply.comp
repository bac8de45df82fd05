#version 450

const uint TILE = 8;

layout(local_size_x = TILE, local_size_y = TILE) in;
layout(binding = 0) readonly buffer A { float a[]; };
layout(binding = 1) readonly buffer B { float b[]; };
layout(binding = 2) writeonly buffer Product { float product[]; };
layout(push_constant) uniform Shape { uint rows; uint inner; uint columns; };

// A workgroup fetches a tile of each matrix once, and all its threads use it.
shared float tileA[TILE][TILE];
shared float tileB[TILE][TILE];

void main() {
  uint column = gl_GlobalInvocationID.x, row = gl_GlobalInvocationID.y;
  uint x = gl_LocalInvocationID.x, y = gl_LocalInvocationID.y;
  float sum = 0.0;
  for (uint start = 0; start < inner; start += TILE) {
    tileA[y][x] = row < rows && start + x < inner ? a[row * inner + start + x] : 0.0;
    tileB[y][x] = column < columns && start + y < inner ? b[(start + y) * columns + column] : 0.0;
    barrier();
    for (uint k = 0; k < TILE; k++) sum += tileA[y][k] * tileB[k][x];
    barrier();
  }
  if (row < rows && column < columns) product[row * columns + column] = sum;
}
