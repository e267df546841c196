package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * A factor of the symmetry group, which moves variables that no other factor moves.
 *
 * @param orbitopes its subgroups that are orbitopes, which may overlap
 * @param others the generators that are in none of them, and their inverses
 */
record Component(List<Orbitope> orbitopes, List<Permutation> others) {
    /** Two blocks are just an involution. */
    static final int LEAST_BLOCKS = 3;

    /** Finds the orbitopes among some generators. */
    static Component of(List<Permutation> generators, LongConsumer work) {
        IntObjectHashMap<IntArrayList> movers = new IntObjectHashMap<>();
        BitSet involutions = new BitSet();
        for (int index = 0; index < generators.size(); index++) {
            Permutation generator = generators.get(index);
            involutions.set(index, generator.isInvolution());
            for (int position = 0; position < generator.size() && involutions.get(index); position++) {
                movers.getIfAbsentPut(generator.moved(position), IntArrayList::new)
                        .add(index);
            }
            work.accept(20L * generator.size());
        }
        List<Orbitope> orbitopes = new ArrayList<>();
        BitSet absorbed = new BitSet();
        for (int seed = involutions.nextSetBit(0); seed >= 0; seed = involutions.nextSetBit(seed + 1)) {
            if (!absorbed.get(seed)) {
                Orbitope orbitope = new Orbitope(generators.get(seed));
                BitSet members = grow(orbitope, generators, movers, work);
                if (orbitope.blockCount() >= LEAST_BLOCKS) {
                    orbitopes.add(orbitope);
                    absorbed.or(members);
                }
            }
        }
        List<Permutation> others = new ArrayList<>();
        for (int index = absorbed.nextClearBit(0);
                index < generators.size();
                index = absorbed.nextClearBit(index + 1)) {
            others.add(generators.get(index));
            if (!involutions.get(index)) {
                others.add(generators.get(index).inverse());
            }
        }
        return new Component(orbitopes, others);
    }

    /** Whether its orbitope or its generator and the inverse are about all there is to it. */
    boolean isSimple() {
        return orbitopes.size() + others.size() == 1;
    }

    /** Offers an orbitope the involutions that move its first line, and returns those that it contains. */
    private static BitSet grow(
            Orbitope orbitope, List<Permutation> generators, IntObjectHashMap<IntArrayList> movers, LongConsumer work) {
        BitSet members = new BitSet();
        for (int block = 0; block < orbitope.blockCount(); block++) {
            int variable = orbitope.variable(block, 0);
            for (int index : movers.get(variable).toArray()) {
                if (!members.get(index)) {
                    members.set(index, orbitope.absorb(generators.get(index), block));
                    work.accept(8L * orbitope.lineCount());
                }
            }
        }
        return members;
    }
}
