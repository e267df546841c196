package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;

/**
 * Stochastic facility location, by Benders decomposition. Sites are opened before the demands are known, and in each
 * scenario the open sites must then serve all customers within their capacities.
 *
 * @param sites where a facility can be opened
 * @param customers where the customers are
 * @param scenarios for each scenario, all equally likely, the demand of each customer
 */
public record FacilityLocation(List<Site> sites, List<Place> customers, List<double[]> scenarios) {
    private static final double COST_PER_DISTANCE = 10;

    /** A point in the plane. */
    public record Place(double east, double north) {
        double distance(Place other) {
            return Math.hypot(east - other.east, north - other.north);
        }
    }

    /** A possible facility, with the most that it can supply and the cost of opening it. */
    public record Site(Place place, double capacity, double cost) {}

    public static void main(String[] arguments) {
        Result result = random(15, 30, 50, 1).solve(Solver.standard().threads(2), true);
        System.out.println(result.status() + " " + result.best().orElseThrow().objective());
    }

    /** Builds the model and solves it, decomposed or as a whole. */
    public Result solve(Solver solver, boolean decomposed) {
        Model model = new Model("facilities");
        Variable[] open = model.family("open").binary().array(sites.size());
        LinearExpression building =
                sum(sites.size(), site -> term(sites.get(site).cost(), open[site]));
        LinearExpression shipping = sum(scenarios.size(), scenario -> addScenario(model, open, scenario));
        model.minimize(building.plus(shipping.times(1.0 / scenarios.size())));
        if (decomposed) {
            model.add(new BendersMaster(List.of(open)));
        }
        return solver.solve(model);
    }

    /** Adds the share of each customer's demand that each site serves, and returns the cost of shipping. */
    private LinearExpression addScenario(Model model, Variable[] open, int scenario) {
        double[] demand = scenarios.get(scenario);
        Variable[][] share = model.family("share" + scenario).array(sites.size(), customers.size());
        LinearExpression.Builder shipping = LinearExpression.builder();
        for (int site = 0; site < sites.size(); site++) {
            model.add(sum(demand, share[site])
                    .minus(term(sites.get(site).capacity(), open[site]))
                    .atMost(0));
            for (int customer = 0; customer < customers.size(); customer++) {
                model.add(term(1, share[site][customer])
                        .minus(term(1, open[site]))
                        .atMost(0));
                double distance = sites.get(site).place().distance(customers.get(customer));
                shipping.add(COST_PER_DISTANCE * distance * demand[customer], share[site][customer]);
            }
        }
        for (int customer = 0; customer < customers.size(); customer++) {
            int served = customer;
            model.add(sum(sites.size(), site -> term(1, share[site][served])).equalTo(1));
        }
        return shipping.build();
    }

    /** An instance in the unit square, whose sites can supply about three times the mean demand. */
    public static FacilityLocation random(int siteCount, int customerCount, int scenarioCount, long seed) {
        Random random = new Random(seed);
        List<Place> customers = Stream.generate(() -> new Place(random.nextDouble(), random.nextDouble()))
                .limit(customerCount)
                .toList();
        double[] means = random.doubles(customerCount, 5, 35).toArray();
        double meanCapacity = 3 * Arrays.stream(means).sum() / siteCount;
        List<Site> sites = new ArrayList<>();
        while (sites.size() < siteCount) {
            double capacity = meanCapacity * random.nextDouble(0.4, 1.6);
            double cost = random.nextDouble(90) + random.nextDouble(30, 35) * Math.sqrt(capacity);
            sites.add(new Site(new Place(random.nextDouble(), random.nextDouble()), capacity, cost));
        }
        List<double[]> scenarios = Stream.generate(() -> Arrays.stream(means)
                        .map(mean -> mean * random.nextDouble(0.4, 1.6))
                        .toArray())
                .limit(scenarioCount)
                .toList();
        return new FacilityLocation(sites, customers, scenarios);
    }
}
