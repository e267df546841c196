package org.cinch.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.cinch.plugin.NodeSelector;
import org.cinch.search.Node;
import org.jspecify.annotations.Nullable;

/** The open nodes, in the selector's order and by bound. */
public final class NodeQueue implements NodeSelector.OpenNodes {
    private final NavigableSet<TreeNode> byPreference;
    private final NavigableSet<TreeNode> byBound;
    private NodeSelector selector = (first, second) -> Double.compare(first.bound(), second.bound());
    private List<TreeNode> children = new ArrayList<>();
    private List<TreeNode> siblings = new ArrayList<>();
    private int plungeDepth;
    private double weight;

    /** An empty queue, which is best-first until it is given a selector. */
    public NodeQueue() {
        byPreference = new TreeSet<>((first, second) -> orByAge(selector.compare(first, second), first, second));
        byBound =
                new TreeSet<>((first, second) -> orByAge(Double.compare(first.bound(), second.bound()), first, second));
    }

    /** Adds the children of the last node, the preferred one first. */
    public void addChildren(List<TreeNode> nodes) {
        for (TreeNode node : nodes) {
            add(node);
            children.add(node);
        }
    }

    public void add(TreeNode node) {
        byPreference.add(node);
        byBound.add(node);
        weight += weightOf(node);
    }

    /** Removes and returns the selector's choice. */
    public TreeNode take() {
        TreeNode node = (TreeNode) selector.select(this);
        if (!byBound.remove(node) || !byPreference.remove(node)) {
            throw new IllegalStateException("the node selector chose a node that is not open, or changed its order");
        }
        weight -= weightOf(node);
        if (children.remove(node)) {
            List<TreeNode> unused = siblings;
            siblings = children;
            children = unused;
            plungeDepth++;
        } else if (siblings.remove(node)) {
            plungeDepth++;
        } else {
            siblings.clear();
            plungeDepth = 0;
        }
        children.clear();
        return node;
    }

    public void setSelector(NodeSelector next) {
        byPreference.clear();
        selector = next;
        byPreference.addAll(byBound);
    }

    /** Replaces the selector for good, so that the queue stops growing. Returns false if that was done before. */
    public boolean goDepthFirst() {
        if (selector instanceof DeepestFirst) {
            return false;
        }
        setSelector(new DeepestFirst());
        return true;
    }

    /** Drops the nodes whose bound is above the cutoff. */
    public void prune(double cutoff) {
        while (!byBound.isEmpty() && byBound.last().bound() > cutoff) {
            remove(byBound.last());
        }
    }

    public void remove(TreeNode node) {
        weight -= byBound.remove(node) ? weightOf(node) : 0;
        byPreference.remove(node);
        children.remove(node);
        siblings.remove(node);
    }

    /** The open nodes, by rising bound. */
    public Collection<TreeNode> nodes() {
        return Collections.unmodifiableSet(byBound);
    }

    /** The open children of the last node. */
    public List<TreeNode> children() {
        return children;
    }

    public int size() {
        return byBound.size();
    }

    /** The share of a complete binary tree that lies below the open nodes. */
    public double weight() {
        return weight;
    }

    /** The least bound of an open node; infinite if there is none. */
    public double bound() {
        return byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound();
    }

    public int plungeDepth() {
        return plungeDepth;
    }

    @Override
    public @Nullable Node child() {
        return children.isEmpty() ? null : children.get(0);
    }

    @Override
    public @Nullable Node sibling() {
        return siblings.isEmpty() ? null : siblings.get(0);
    }

    @Override
    public Node first() {
        return byPreference.first();
    }

    @Override
    public Node lowest() {
        return byBound.first();
    }

    private static double weightOf(TreeNode node) {
        return Math.scalb(1.0, -node.depth());
    }

    private static int orByAge(int order, TreeNode first, TreeNode second) {
        return order != 0 ? order : Long.compare(first.number(), second.number());
    }
}
