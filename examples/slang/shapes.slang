module shapes;

public interface IShape {
  // Negative inside.
  float distanceTo(float2 point);
}

public struct Circle : IShape {
  public float2 center;
  public float radius;

  public float distanceTo(float2 point) { return length(point - center) - radius; }
}

public struct Box : IShape {
  public float2 center;
  public float2 reach;

  public float distanceTo(float2 point) {
    let beyond = abs(point - center) - reach;
    return length(max(beyond, 0)) + min(max(beyond.x, beyond.y), 0);
  }
}

// Any two shapes, melted together.
public struct Blend<A : IShape, B : IShape> : IShape {
  public A a;
  public B b;

  public float distanceTo(float2 point) { return -log(exp(-8 * a.distanceTo(point)) + exp(-8 * b.distanceTo(point))) / 8; }
}
