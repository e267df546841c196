package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** A special ordered set as a file gives it: the members' order is that of their weights. */
public final class DraftSet {
    private record Member(DraftColumn column, double weight) {}

    private final String name;
    private final int type;
    private final long line;
    private final List<Member> members = new ArrayList<>();

    DraftSet(String name, int type, long line) {
        this.name = name;
        this.type = type;
        this.line = line;
    }

    public String name() {
        return name;
    }

    public void add(DraftColumn column, double weight) {
        members.add(new Member(column, weight));
    }

    void addTo(Model model, TextSource source) throws InputException {
        members.sort(Comparator.comparingDouble(Member::weight));
        List<Variable> variables = new ArrayList<>();
        Set<Variable> seen = new HashSet<>();
        double previousWeight = Double.NEGATIVE_INFINITY;
        for (Member member : members) {
            Variable variable = model.variables().get(member.column().index());
            if (!seen.add(variable)) {
                throw source.error(line, "set " + quote(name) + " lists " + quote(variable.name()) + " twice");
            } else if (type == 2 && member.weight() == previousWeight) {
                throw source.error(line, "set " + quote(name) + " has two members of weight " + previousWeight);
            }
            previousWeight = member.weight();
            variables.add(variable);
        }
        model.add(name, new Sos(type, variables));
    }
}
