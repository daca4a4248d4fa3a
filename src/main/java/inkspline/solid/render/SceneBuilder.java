package inkspline.solid.render;

import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.Detail;
import inkspline.solid.Material;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.StrokeModeller;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the scene for a page, or for the surfaces of an SMS file.
 *
 * <p>It keeps the models of its last page, so an edit or a step of a replay meshes only the strokes
 * that changed. For one thread at a time.
 */
public final class SceneBuilder {
  /**
   * A character's sheet always has this fraction of its side under the solid, however little ink.
   */
  private static final double LEAST_SHEET_FRACTION = 0.62;

  /** This many triangles take about 220 MB. */
  private static final long MOST_TRIANGLES = 4_000_000;

  private final long mostTriangles;
  private IdentityHashMap<Stroke, Model> cache = new IdentityHashMap<>();
  private @Nullable MeshSettings settings;
  private @Nullable Detail pageDetail;

  /** All that a stroke's model depends on, besides the stroke. */
  private record MeshSettings(SolidStyle style, Detail detail) {}

  public SceneBuilder() {
    this(MOST_TRIANGLES);
  }

  SceneBuilder(long mostTriangles) {
    this.mostTriangles = mostTriangles;
  }

  /** The whole page. */
  public SolidScene build(Page page, SolidStyle style, SolidView view) {
    return build(page, style, view, page.strokes().size(), -1);
  }

  /** The strokes before {@code writing} whole, and that one up to a position by knot number. */
  public SolidScene build(
      Page page, SolidStyle style, SolidView view, int writing, double position) {
    List<Stroke> strokes = page.strokes();
    boolean samePage = strokes.stream().anyMatch(cache::containsKey);
    pageDetail = pageDetail != null && samePage ? pageDetail.keptFor(page) : Detail.suitedTo(page);
    // Five points a side would fill a thin stroke's wireframe with black.
    boolean lines = view.mode() == SolidView.Mode.WIREFRAME && pageDetail == Detail.FINE;
    MeshSettings wanted =
        new MeshSettings(style.withMaterial(""), lines ? Detail.MEDIUM : pageDetail);
    IdentityHashMap<Stroke, Model> old = wanted.equals(settings) ? cache : new IdentityHashMap<>();
    cache = new IdentityHashMap<>(strokes.size());
    settings = wanted;

    List<Model> models = new ArrayList<>();
    long triangles = 0;
    int next = 0;
    for (; next < strokes.size() && triangles < mostTriangles; next++) {
      Stroke stroke = strokes.get(next);
      Model whole = old.get(stroke);
      if (next < writing) {
        whole = whole == null ? model(stroke, wanted, StrokeModeller.WHOLE) : whole;
        models.add(whole);
      } else if (next == writing && position >= 0) {
        models.add(model(stroke, wanted, position));
      }
      if (whole != null) {
        cache.put(stroke, whole);
        triangles += whole.mesh().triangleCount();
      }
    }
    // Where strokes are that many, each is thinner than a texel of its shadow.
    List<Model> shadowed = pageDetail == Detail.COARSE ? List.of() : models;
    Slab slab = new Slab(extent(page, style), shadowed, view.light(), page.paperArgb());
    return new SolidScene(models, materialOf(style), slab, strokes.size() - next);
  }

  /** At least one surface, each as finely as its file asks. */
  public static SolidScene build(List<SmsSurface> surfaces, SolidStyle style, SolidView view) {

    List<Model> models = new ArrayList<>();
    for (SmsSurface surface : surfaces) {
      Mesh mesh = surface.mesh(style.basis());
      models.add(Model.of(mesh, Style.INK_BLACK, List.of(surface.net()), true));
    }
    Box3 extent =
        surfaces.stream().map(surface -> surface.net().bounds()).reduce(Box3::union).orElseThrow();
    return new SolidScene(
        models, materialOf(style), new Slab(extent, models, view.light(), null), 0);
  }

  /** The {@link SolidScene#bounds} that a page will have, found without meshing it. */
  public static Box3 boundsOf(Page page, SolidStyle style) {
    return Slab.boundsAround(extent(page, style));
  }

  private static Material materialOf(SolidStyle style) {
    return Material.namedOrDefault(style.material());
  }

  private static Model model(Stroke stroke, MeshSettings settings, double position) {
    List<BetaSurface> surfaces =
        StrokeModeller.surfaces(stroke, settings.style, position, settings.detail);
    return Model.of(
        settings.detail.mesh(surfaces),
        stroke.style().argb(),
        surfaces.stream().map(BetaSurface::net).toList(),
        false);
  }

  /** The box that the page's solid may take, known without meshing it. */
  private static Box3 extent(Page page, SolidStyle style) {
    Box plan = page.strokes().isEmpty() ? page.frame() : page.strokes().get(0).reach();
    double widest = 0;
    for (Stroke stroke : page.strokes()) {
      Box inked = stroke.reach();
      plan = plan.union(inked);
      widest = Math.max(widest, inked.width() - stroke.bounds().width());
    }
    // Else the first dot of a character would fill the picture, and each stroke would shrink it.
    if (Page.DEFAULT_SHEET.equals(page.sheet())) {
      Box sheet = Page.DEFAULT_SHEET;
      plan = plan.union(sheet.grownBy(-sheet.width() * (1 - LEAST_SHEET_FRACTION) / 2));
    }
    return new Box3(
        new Vector3(plan.minX(), -plan.maxY(), 0),
        new Vector3(plan.maxX(), -plan.minY(), style.thickness() * widest / 2));
  }
}
