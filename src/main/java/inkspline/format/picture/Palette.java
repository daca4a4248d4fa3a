package inkspline.format.picture;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * Reduces an image to 256 colours by cutting the widest box of colours in two, again and again.
 * Each box takes its commonest colour, so that paper and ink stay exact from frame to frame.
 */
final class Palette {
  private static final int COLOURS = 256;

  /** Colours, and the channel in which they differ most. */
  private record Cluster(List<Integer> colours, int shift, int low, int high) {
    static Cluster of(List<Integer> colours) {
      Cluster widest = new Cluster(colours, 0, 0, -1);
      for (int shift : new int[] {0, 8, 16}) {
        IntSummaryStatistics range =
            colours.stream().mapToInt(colour -> (colour >> shift) & 255).summaryStatistics();
        if (range.getMax() - range.getMin() > widest.spread()) {
          widest = new Cluster(colours, shift, range.getMin(), range.getMax());
        }
      }
      return widest;
    }

    int spread() {
      return high - low;
    }

    Cluster half(boolean lower) {
      int middle = (low + high) / 2;
      return of(colours.stream().filter(c -> (((c >> shift) & 255) <= middle) == lower).toList());
    }
  }

  private Palette() {}

  static BufferedImage indexed(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        counts.merge(pixels[start], end - start, Integer::sum);
        start = end;
      }
    }
    List<Cluster> clusters = clusters(counts.keySet().stream().sorted().toList());
    int[] palette = new int[Math.max(2, clusters.size())];
    Map<Integer, Integer> indices = new HashMap<>();
    for (int i = 0; i < clusters.size(); i++) {
      List<Integer> colours = clusters.get(i).colours();
      palette[i] =
          colours.stream().max(Comparator.comparing(c -> counts.getOrDefault(c, 0))).orElseThrow();
      for (int colour : colours) {
        indices.put(colour, i);
      }
    }
    int[] samples = new int[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      boolean repeats = i > 0 && pixels[i] == pixels[i - 1];
      samples[i] = repeats ? samples[i - 1] : indices.getOrDefault(pixels[i], 0);
    }
    IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, 0);
    BufferedImage indexed =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    indexed.getRaster().setPixels(0, 0, width, height, samples);
    return indexed;
  }

  private static List<Cluster> clusters(List<Integer> colours) {
    List<Cluster> clusters = new ArrayList<>(List.of(Cluster.of(colours)));
    while (clusters.size() < Math.min(COLOURS, colours.size())) {
      clusters.sort(Comparator.comparingInt(Cluster::spread));
      Cluster widest = clusters.remove(clusters.size() - 1);
      clusters.add(widest.half(true));
      clusters.add(widest.half(false));
    }
    return clusters;
  }
}
