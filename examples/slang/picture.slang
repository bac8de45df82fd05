import shapes;

struct Frame {
  float aspect;
  float time;
};
[[vk::push_constant]] Frame frame;

struct Varyings {
  float4 position : SV_Position;
  float2 point;
};

[shader("vertex")]
Varyings cover(uint index : SV_VertexID) {
  let corner = float2(index & 1, index >> 1) * 4 - 1;
  return { float4(corner, 0, 1), corner * float2(frame.aspect, 1) };
}

[shader("fragment")]
float4 paint(Varyings input) : SV_Target {
  let circle = Circle(float2(0.55 * cos(frame.time), -0.25), 0.35);
  let shape = Blend<Circle, Box>(circle, Box(float2(-0.35, 0.2), float2(0.4, 0.3)));
  let distance = shape.distanceTo(input.point);
  let color = distance < 0 ? float3(1, 0.4, 0.05) : float3(0.02, 0.1, 0.3);
  return float4(color * (0.8 + 0.2 * cos(40 * distance)), 1);
}
