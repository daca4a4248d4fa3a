package inkspline.brush.kai;

import static inkspline.brush.kai.LimbKind.ACROSS;
import static inkspline.brush.kai.LimbKind.ARC;
import static inkspline.brush.kai.LimbKind.DOWN;
import static inkspline.brush.kai.LimbKind.DOWN_INWARDS;
import static inkspline.brush.kai.LimbKind.DOWN_LEFT;
import static inkspline.brush.kai.LimbKind.DOWN_RIGHT;
import static inkspline.brush.kai.LimbKind.DOWN_TO_RISE;
import static inkspline.brush.kai.LimbKind.HOOK_DOWN;
import static inkspline.brush.kai.LimbKind.HOOK_LEFT;
import static inkspline.brush.kai.LimbKind.HOOK_UP;
import static inkspline.brush.kai.LimbKind.INTO_ARC;
import static inkspline.brush.kai.LimbKind.INTO_BEND;
import static inkspline.brush.kai.LimbKind.INTO_WIDE_BEND;
import static inkspline.brush.kai.LimbKind.LOW_RISE;
import static inkspline.brush.kai.LimbKind.LYING;
import static inkspline.brush.kai.LimbKind.OUT_OF_BEND;
import static inkspline.brush.kai.LimbKind.RISE_OUT;
import static inkspline.brush.kai.LimbKind.SHORT_ARC;
import static inkspline.brush.kai.LimbKind.SLANT;
import static inkspline.brush.kai.LimbKind.SWEEP_OUT;

import java.util.List;

/**
 * The strokes of regular script, each a sequence of limbs. The compounds have their usual names, in
 * pinyin: heng is a horizontal, shu a vertical, pie a left sweep, dian a dot, ti a rise, zhe a
 * turn, wan a bend and gou a hook.
 */
enum StrokeKind {
  DOT(LimbKind.DOT),
  LONG_DOT(LimbKind.LONG_DOT),
  LEFT_DOT(LimbKind.LEFT_DOT),
  SHORT_HORIZONTAL(LimbKind.SHORT_HORIZONTAL),
  HORIZONTAL(LimbKind.HORIZONTAL),
  SHORT_VERTICAL(LimbKind.SHORT_VERTICAL),
  VERTICAL(LimbKind.VERTICAL),
  SHORT_SWEEP(LimbKind.SHORT_SWEEP),
  FLAT_SWEEP(LimbKind.FLAT_SWEEP),
  LEFT_SWEEP(LimbKind.LEFT_SWEEP),
  UPRIGHT_SWEEP(LimbKind.UPRIGHT_SWEEP),
  RIGHT_SWEEP(LimbKind.RIGHT_SWEEP),
  FLAT_RIGHT_SWEEP(LimbKind.FLAT_RIGHT_SWEEP),
  RISE(LimbKind.RISE),
  STEEP_RISE(LimbKind.STEEP_RISE),
  HENG_ZHE(ACROSS, DOWN_INWARDS), // 口
  HENG_PIE(ACROSS, SWEEP_OUT), // 又
  HENG_GOU(ACROSS, HOOK_DOWN), // 冖
  SHU_GOU(DOWN, HOOK_LEFT), // 小
  WAN_GOU(ARC, HOOK_LEFT), // 了
  XIE_GOU(SLANT, HOOK_UP), // 戈
  WO_GOU(LYING, HOOK_UP), // 心
  SHU_TI(DOWN_TO_RISE, RISE_OUT), // 长
  SHU_ZHE(DOWN, ACROSS), // 山
  SHU_WAN(INTO_BEND, OUT_OF_BEND), // 四
  PIE_TI(DOWN_LEFT, LOW_RISE), // 公
  PIE_ZHE(DOWN_LEFT, ACROSS), // 车
  PIE_DIAN(DOWN_LEFT, DOWN_RIGHT), // 女
  HENG_ZHE_GOU(ACROSS, DOWN_INWARDS, HOOK_LEFT), // 月
  HENG_ZHE_TI(ACROSS, DOWN, RISE_OUT), // 计
  HENG_ZHE_WAN(ACROSS, INTO_BEND, OUT_OF_BEND), // 朵
  HENG_XIE_GOU(ACROSS, SLANT, HOOK_UP), // 风
  SHU_WAN_GOU(INTO_BEND, OUT_OF_BEND, HOOK_UP), // 儿
  SHU_ZHE_ZHE(DOWN_INWARDS, ACROSS, DOWN_INWARDS), // 鼎、专
  HENG_PIE_WAN(ACROSS, INTO_ARC, SHORT_ARC), // 辶
  HENG_ZHE_WAN_GOU(ACROSS, INTO_BEND, OUT_OF_BEND, HOOK_UP), // 九
  HENG_XIE_WAN_GOU(ACROSS, INTO_WIDE_BEND, OUT_OF_BEND, HOOK_UP), // 乙
  HENG_PIE_WAN_GOU(ACROSS, INTO_ARC, SHORT_ARC, HOOK_LEFT), // 阝
  HENG_ZHE_ZHE_PIE(ACROSS, DOWN_LEFT, ACROSS, SWEEP_OUT), // 及
  SHU_ZHE_ZHE_GOU(DOWN_INWARDS, ACROSS, DOWN_INWARDS, HOOK_LEFT), // 马
  HENG_ZHE_ZHE_ZHE_GOU(ACROSS, DOWN_LEFT, ACROSS, DOWN_INWARDS, HOOK_LEFT); // 乃

  private static final double CORNER_COST = 0.9;

  /** A hook is often only hinted at. */
  private static final double HOOK_DISCOUNT = 0.35;

  /** Points and dots seldom end on another stroke, and the side of a box nearly always does. */
  private static final double MISPLACED_END_COST = 0.7;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<LimbKind> limbs;

  StrokeKind(LimbKind... limbs) {
    this.limbs = List.of(limbs);
  }

  /**
   * What this kind costs before its shape is looked at, given its end's {@link Junction#contact}.
   */
  double priorCost(double contact) {
    LimbKind last = limbs.get(limbs.size() - 1);
    double ending =
        switch (last.family) {
          case HOOK -> MISPLACED_END_COST * contact - HOOK_DISCOUNT;
          case RISE, DOT, RIGHT_SWEEP -> MISPLACED_END_COST * contact;
          case LEFT_SWEEP -> limbs.size() > 1 ? MISPLACED_END_COST * contact : 0;
          default -> this == HENG_ZHE ? MISPLACED_END_COST * (1 - contact) : 0;
        };
    return (limbs.size() - 1) * CORNER_COST + ending;
  }
}
