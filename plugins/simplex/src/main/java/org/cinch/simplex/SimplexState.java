package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;

/** The parts that both simplex methods work on, each built from those above it. */
final class SimplexState {
    final Effort effort = new Effort();
    final ScaledLp lp = new ScaledLp();
    final Basis basis = new Basis(lp, effort);
    final Pricer pricer = new Pricer(lp, effort);
    final Vertex vertex = new Vertex(lp, basis, pricer, effort);
    final Perturbation perturbation = new Perturbation(lp, basis, pricer, vertex, effort);
    final Pivot pivot = new Pivot(lp, basis, pricer, vertex, effort);
    final RowErrors rowErrors = new RowErrors(lp, basis, pricer, vertex, effort);
    final Certificates certificates = new Certificates(lp, basis, pricer, vertex, rowErrors, effort);

    /** Fits the parts to an LP whose shape has changed. Scales stay once a basis and its weights rest on them. */
    void rebuild() {
        if (basis.isTrivial()) {
            Scaling.apply(lp, effort);
        }
        vertex.rebuild();
        pricer.rebuild(vertex::isMovable);
        pivot.resize();
        certificates.resize();
    }

    /** So many steps in one run of a method mean that it is cycling. */
    long stepLimit() {
        return 2000 + 40L * lp.rows + 10L * lp.variables;
    }
}
