package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import java.util.Optional;

/** What the Vector API can do at speed. */
final class LaneOperations {
    private LaneOperations() {}

    /** Whether JDK 17 compiles this one operation to AVX2's vector instructions. Any other is a thousand times slower. */
    static boolean hasLanes(Node node) {
        return switch (node.op()) {
            case CALL, LOOK_UP, PART, FLOOR_DIVIDE, FLOOR_MOD -> false;
            case RECORD -> node.type().equals(Type.VOID);
            case ABS, DIVIDE -> node.type().isFloating();
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                node.operand(1).isFixed();
            case CONVERT -> {
                Type from = node.operand(0).type();
                yield from.equals(Type.INT) || from.isFloating() == node.type().isFloating();
            }
            case AND, OR -> comparedType(node).isPresent();
            case SELECT ->
                comparedType(node.operand(0))
                        .filter(type -> type.has64Bits() == node.type().has64Bits())
                        .isPresent();
            default -> true;
        };
    }

    /** The one type of the values that a condition compares, which is that of its mask. */
    static Optional<Type> comparedType(Node condition) {
        return switch (condition.op()) {
            case EQUAL, AT_MOST, LESS, IS_NUMBER ->
                Optional.of(condition.operand(0).type());
            case NOT -> comparedType(condition.operand(0));
            case AND, OR ->
                comparedType(condition.operand(0))
                        .filter(type -> comparedType(condition.operand(1)).equals(Optional.of(type)));
            default -> Optional.empty();
        };
    }
}
