package io.github.rangereducer.support;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps scratch arrays between calls. A platform thread has its own. Virtual threads can be millions, and only a
 * few run at once, so they share a few. Only arrays are held, so a long-lived thread keeps no class loader alive.
 */
final class ScratchPool<A> {
    private static final @Nullable Class<?> VIRTUAL_THREAD = virtualThreadClass();

    private final ThreadLocal<A> own;

    private final AtomicReferenceArray<@Nullable A> shared = new AtomicReferenceArray<>(
            Integer.highestOneBit(4 * Runtime.getRuntime().availableProcessors()));

    /** A pool must be a constant, as a thread keeps its array for as long as it lives. */
    ScratchPool() {
        own = new ThreadLocal<>();
    }

    /** An array that no other thread is using, if one is at hand. */
    @Nullable
    A take() {
        if (!isVirtual()) {
            return own.get();
        }
        int first = firstSlot();
        for (int i = 0; i < shared.length(); i++) {
            int slot = (first + i) & (shared.length() - 1);
            A found = shared.get(slot) == null ? null : shared.getAndSet(slot, null);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Takes note of a new array that this thread is about to use. */
    void keep(A array) {
        if (!isVirtual()) {
            own.set(array);
        }
    }

    /** Any array in the slot is dropped, which bounds what is held. */
    void release(A array) {
        if (isVirtual()) {
            shared.set(firstSlot(), array);
        }
    }

    private int firstSlot() {
        return System.identityHashCode(Thread.currentThread()) & (shared.length() - 1);
    }

    private static boolean isVirtual() {
        return VIRTUAL_THREAD != null && VIRTUAL_THREAD.isInstance(Thread.currentThread());
    }

    /** Java 17 and Android have no {@code Thread.isVirtual}. A security manager would forbid naming the boot loader. */
    private static @Nullable Class<?> virtualThreadClass() {
        try {
            return Class.forName("java.lang.BaseVirtualThread");
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }
}
