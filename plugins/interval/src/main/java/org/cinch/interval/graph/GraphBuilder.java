package org.cinch.interval.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Collects nodes, operands first, and gives equal nodes one index. It begins with its inputs. */
public final class GraphBuilder {
    private final List<GraphNode> nodes = new ArrayList<>();
    private final ObjectIntHashMap<GraphNode> indices = new ObjectIntHashMap<>();

    public GraphBuilder(int inputCount) {
        for (int input = 0; input < inputCount; input++) {
            nodes.add(new Input(input));
        }
    }

    /** The index of a node that is not an input. */
    public int add(GraphNode node) {
        int index = indices.getIfAbsentPut(node, nodes.size());
        if (index == nodes.size()) {
            nodes.add(node);
        }
        return index;
    }

    /** Adds another graph, whose inputs are some of this one's nodes, and returns the index of its last node. */
    public int addAll(List<GraphNode> other, int[] inputs) {
        int[] places = Arrays.copyOf(inputs, other.size());
        for (int index = inputs.length; index < places.length; index++) {
            GraphNode node = other.get(index);
            int[] operands = new int[node.arity()];
            for (int position = 0; position < operands.length; position++) {
                operands[position] = places[node.operand(position)];
            }
            places[index] = add(node.on(operands));
        }
        return places[places.length - 1];
    }

    public GraphNode node(int index) {
        return nodes.get(index);
    }

    public List<GraphNode> nodes() {
        return List.copyOf(nodes);
    }
}
