package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;

/** The parts that both simplex methods work on, each built from those above it. */
final class Engine {
    final Effort effort = new Effort();
    final Program program = new Program();
    final Basis basis = new Basis(program, effort);
    final Pricer pricer = new Pricer(program, effort);
    final Vertex vertex = new Vertex(program, basis, pricer, effort);
    final Perturbation perturbation = new Perturbation(program, basis, pricer, vertex, effort);
    final Pivot pivot = new Pivot(program, basis, pricer, vertex, effort);
    final RowNoise noise = new RowNoise(program, basis, pricer, vertex, effort);
    final Certificates certificates = new Certificates(program, basis, pricer, vertex, noise, effort);

    /** Fits the parts to a program whose shape has changed. Scales stay once a basis and its weights rest on them. */
    void rebuild() {
        if (basis.isTrivial()) {
            Scaling.apply(program, effort);
        }
        vertex.rebuild();
        pricer.rebuild(vertex::isMovable);
        pivot.resize();
        certificates.resize();
    }

    /** So many steps in one run of a method mean that it is cycling. */
    long patience() {
        return 2000 + 40L * program.rows + 10L * program.variables;
    }
}
