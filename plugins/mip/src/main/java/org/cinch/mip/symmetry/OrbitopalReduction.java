package org.cinch.mip.symmetry;

import java.util.BitSet;
import java.util.List;
import org.cinch.search.Decision;
import org.cinch.state.BoundChange;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LexicographicReduction} would impose for each permutation of an orbitope's blocks, without listing them.
 *
 * <p>A block <em>fits</em> another if its bounds satisfy the other's premises. A permutation keeps all premises if it
 * replaces each block by one that fits it, and each block fits itself, so one block can replace another exactly if
 * they lie on a cycle of fitting blocks. Then it takes on the other's deferring decisions. A packing or partitioning
 * line needs no case of its own: a block with a 1 in it fits no other with that premise, and the rest are all alike.
 */
final class OrbitopalReduction {
    private final Orbitope orbitope;
    private final SymmetricBounds bounds;
    private final int blockCount;

    /** For each block that has premises, how the others stand to them. */
    private final @Nullable Premises[] premises;

    private final IntArrayList restricted = new IntArrayList();
    private long work;

    private OrbitopalReduction(Orbitope orbitope, SymmetricBounds bounds) {
        this.orbitope = orbitope;
        this.bounds = bounds;
        blockCount = orbitope.blockCount();
        premises = new Premises[blockCount];
    }

    /** Tightens the bounds, and returns the work. */
    static long reduce(Orbitope orbitope, List<Decision> path, SymmetricBounds bounds) {
        OrbitopalReduction reduction = new OrbitopalReduction(orbitope, bounds);
        for (Decision decision : path) {
            int block = orbitope.blockOf(decision.bound().variable());
            if (block != Orbitope.OUTSIDE && decision.defers()) {
                reduction.transfer(decision.bound(), block);
            } else if (block != Orbitope.OUTSIDE) {
                reduction.addPremise(decision.bound(), block);
            }
        }
        reduction.shareWithinCycles();
        return reduction.work + 4L * path.size();
    }

    private void addPremise(BoundChange bound, int block) {
        Premises own = premises[block];
        if (own == null) {
            own = new Premises(blockCount);
            premises[block] = own;
            restricted.add(block);
        }
        int line = orbitope.lineOf(bound.variable());
        for (int other = own.close.nextSetBit(0); other >= 0; other = own.close.nextSetBit(other + 1)) {
            int image = orbitope.variable(other, line);
            if (other != block && !bounds.holds(bound, image)) {
                own.close.set(other, own.fitting.get(other) && !bounds.fails(bound, image));
                own.fitting.clear(other);
                own.open[other] = bound;
            }
            work += 4;
        }
    }

    /** Gives a deferring decision to each block that can replace its own. One that violates it must not be able to. */
    private void transfer(BoundChange bound, int block) {
        int line = orbitope.lineOf(bound.variable());
        Premises own = premises[block];
        BitSet replaced = null;
        for (int other = 0; other < blockCount; other++) {
            int image = orbitope.variable(other, line);
            if ((own != null && !own.close.get(other)) || bounds.holds(bound, image)) {
                continue;
            }
            replaced = replaced == null ? replaceableBy(block) : replaced;
            boolean fits = own == null || own.fitting.get(other);
            if (fits && replaced.get(other)) {
                bounds.impose(bound, image);
            } else if (bounds.fails(bound, image) && (fits || replaced.get(other))) {
                forbidFit(fits ? block : other, fits ? other : block);
            }
        }
        work += 2L * blockCount;
    }

    /** Keeps one block from fitting another, if just one premise is in doubt. */
    private void forbidFit(int block, int other) {
        Premises wanted = premises[other];
        BoundChange open = wanted != null && wanted.close.get(block) ? wanted.open[block] : null;
        if (open != null) {
            bounds.forbid(open, orbitope.variable(block, orbitope.lineOf(open.variable())));
        }
    }

    /** The blocks at the end of a chain from this one, in which each fits the next. Any fits one without premises. */
    private BitSet replaceableBy(int block) {
        BitSet reached = new BitSet(blockCount);
        reached.set(0, blockCount);
        restricted.forEach(reached::clear);
        reached.set(block);
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int position = 0; position < restricted.size(); position++) {
                int other = restricted.get(position);
                Premises wanted = premises[other];
                if (wanted != null && !reached.get(other) && wanted.fitting.intersects(reached)) {
                    reached.set(other);
                    grown = true;
                }
            }
            work += restricted.size() * (2L + blockCount / Long.SIZE);
        }
        return reached;
    }

    /** Blocks that can replace each other under all premises have the same solutions, and so the same bounds. */
    private void shareWithinCycles() {
        Orbits classes = new Orbits(blockCount);
        int firstFree = Orbitope.OUTSIDE;
        for (int block = 0; block < blockCount; block++) {
            Premises own = premises[block];
            if (own == null) {
                firstFree = firstFree == Orbitope.OUTSIDE ? block : firstFree;
                classes.join(firstFree, block);
            } else if (own.fitting.cardinality() > 1) {
                BitSet replacing = replaceableBy(block);
                replacing.and(own.fitting);
                for (int other = replacing.nextSetBit(0); other >= 0; other = replacing.nextSetBit(other + 1)) {
                    classes.join(block, other);
                }
            }
        }
        for (int leader : classes.leaders()) {
            int[] blocks = classes.members(leader);
            int[] orbit = new int[blocks.length];
            for (int line = 0; line < orbitope.lineCount(); line++) {
                for (int position = 0; position < blocks.length; position++) {
                    orbit[position] = orbitope.variable(blocks[position], line);
                }
                bounds.share(orbit);
            }
            work += 2L * blocks.length * orbitope.lineCount();
        }
    }

    /** The premises of one block, as seen from all blocks. */
    private static final class Premises {
        /** The blocks that satisfy them all. */
        final BitSet fitting = new BitSet();

        /** Those, and the blocks that satisfy all but one, which they still might. */
        final BitSet close = new BitSet();

        /** That one. */
        final @Nullable BoundChange[] open;

        Premises(int blockCount) {
            fitting.set(0, blockCount);
            close.set(0, blockCount);
            open = new BoundChange[blockCount];
        }
    }
}
