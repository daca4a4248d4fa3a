package inkspline.scan.model;

/**
 * A path through an {@link InkGraph} that may be a model's stroke. Compares by identity.
 *
 * <p>Here and throughout the package a cost is a negative log-likelihood.
 */
final class Candidate {
  /** From start to end; none if the stroke was left out. */
  final int[] nodes;

  /** The indices of the edges of ink that it covers, each once. */
  final int[] edges;

  /** How far its landmarks are from the model's, as {@link Deformation} takes them. */
  final double[] offsets;

  /** Of its shape and its ends, whatever the other strokes do. */
  final double cost;

  /** The cost, with a guess at that of its place. */
  final double rank;

  Candidate(int[] nodes, int[] edges, double[] offsets, double cost, double rank) {

    this.nodes = nodes;
    this.edges = edges;
    this.offsets = offsets;
    this.cost = cost;
    this.rank = rank;
  }

  static Candidate dropped(double cost) {
    return new Candidate(new int[0], new int[0], new double[0], cost, cost);
  }

  boolean isDropped() {
    return nodes.length == 0;
  }
}
