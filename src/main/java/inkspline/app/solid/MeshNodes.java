package inkspline.app.solid;

import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import inkspline.solid.render.Finish;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;

/** Turns meshes, finishes and colours into those of JavaFX. */
final class MeshNodes {
  private MeshNodes() {}

  /** JavaFX keeps vertices as floats, so they count from an origin that should be near them. */
  static MeshView of(Mesh mesh, Vector3 origin) {
    double[] positions = mesh.positions();
    int[] triangles = mesh.triangles();
    // JavaFX makes a vertex for each corner, in buffers that start at the number of points and grow
    // by eighths. Unused points at the end spare it that copying.
    float[] points = new float[Math.max(positions.length, 3 * triangles.length)];
    for (int at = 0; at < positions.length; at += 3) {
      points[at] = (float) (positions[at] - origin.x());
      points[at + 1] = (float) (positions[at + 1] - origin.y());
      points[at + 2] = (float) (positions[at + 2] - origin.z());
    }
    int[] faces = new int[3 * triangles.length];
    for (int corner = 0; corner < triangles.length; corner++) {
      faces[3 * corner] = triangles[corner];
      faces[3 * corner + 1] = triangles[corner];
    }
    TriangleMesh shape = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    shape.getPoints().setAll(points);
    shape.getNormals().setAll(mesh.normals());
    shape.getTexCoords().setAll(0, 0);
    shape.getFaces().setAll(faces);
    MeshView node = new MeshView(shape);
    node.setTranslateX(origin.x());
    node.setTranslateY(origin.y());
    node.setTranslateZ(origin.z());
    return node;
  }

  static PhongMaterial material(Finish finish) {
    PhongMaterial material = new PhongMaterial(colour(finish.diffuseArgb()));
    material.setSpecularColor(colour(finish.specularArgb()));
    material.setSpecularPower(finish.power());
    return material;
  }

  static Color colour(int argb) {
    return Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff);
  }
}
