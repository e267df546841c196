package org.cinch.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cinch.relaxation.WarmStart;
import org.jspecify.annotations.Nullable;

/** Turns nodes into subproblems, and subproblems into nodes of another tree. */
public final class Subproblems {
    private Subproblems() {}

    /** Whether bound changes and rows describe a node exactly. */
    public static boolean isPortable(TreeNode node) {
        return node.equals(portableAncestor(node));
    }

    /**
     * Subproblems that cover some nodes. One that is not portable gives way to its nearest ancestor that is.
     *
     * @param withBases whether they are for another thread, which can use their bases
     */
    public static List<Subproblem> describe(Collection<TreeNode> nodes, boolean withBases) {
        Set<TreeNode> covering = new LinkedHashSet<>();
        for (TreeNode node : nodes) {
            TreeNode ancestor = portableAncestor(node);
            if (ancestor != null) {
                covering.add(ancestor);
            }
        }
        PathCopier<TreeNode, NodePath> paths = new PathCopier<>(TreeNode::parent, NodePath.ROOT, NodePath::then);
        return covering.stream()
                .map(node -> new Subproblem(
                        paths.copy(node), node.bound(), node.estimate(), withBases ? node.detachStart() : null))
                .toList();
    }

    /** New open nodes, each at its old depth below ancestors that only hold its bound changes and rows. */
    public static List<TreeNode> toNodes(
            List<Subproblem> subproblems, ActivePath path, UnaryOperator<WarmStart> translate) {
        PathCopier<NodePath, TreeNode> ancestors =
                new PathCopier<>(NodePath::parent, path.root(), (parent, level) -> child(path, parent, level));
        List<TreeNode> nodes = new ArrayList<>();
        for (Subproblem subproblem : subproblems) {
            NodePath nodePath = subproblem.nodePath();
            TreeNode node =
                    child(path, ancestors.copy(Objects.requireNonNullElse(nodePath.parent(), nodePath)), nodePath);
            node.raiseBound(subproblem.bound());
            node.setEstimate(subproblem.estimate());
            node.setStart(subproblem.basis() == null ? null : translate.apply(subproblem.basis()));
            nodes.add(node);
        }
        return nodes;
    }

    private static TreeNode child(ActivePath path, TreeNode parent, NodePath level) {
        TreeNode child = path.newChildOf(parent);
        level.applyTo(child);
        return child;
    }

    /** The deepest node on the path that is portable; null if the path has been pruned. */
    private static @Nullable TreeNode portableAncestor(TreeNode node) {
        TreeNode portable = node;
        for (TreeNode above = node; above != null; above = above.parent()) {
            if (above.isPruned()) {
                return null;
            }
            portable = above.isPortable() ? portable : above.parent();
        }
        return portable;
    }
}
