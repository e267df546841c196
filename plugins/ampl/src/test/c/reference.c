/*
 * Prints what AMPL's own solver library makes of a file, for ReferenceLibraryTest.
 *
 *   reference nl STUB    the bounds, the sets, and the rows and objectives at the start values
 *   reference sol STUB   the result code, values, duals and message of STUB.sol
 *
 * cc reference.c -I/usr/include/ampl-netlib-solvers -lamplsolver -lm -ldl -o reference
 */
#include "asl.h"

static SufDecl suffixes[] = {
    {"priority", 0, ASL_Sufkind_var},
    {"sosno", 0, ASL_Sufkind_var | ASL_Sufkind_real},
    {"ref", 0, ASL_Sufkind_var | ASL_Sufkind_real},
    {"sos", 0, ASL_Sufkind_var},
    {"sos", 0, ASL_Sufkind_con},
    {"sosref", 0, ASL_Sufkind_var | ASL_Sufkind_real},
};

static void print_sets(ASL *asl) {
    int member_count, *starts, *members;
    char *types;
    real *weights;
    int count = suf_sos(0, &member_count, &types, 0, 0, &starts, &members, &weights);
    for (int set = 0; set < count; set++) {
        printf("set %c", types[set]);
        for (int member = starts[set]; member < starts[set + 1]; member++) {
            printf(" %d %.17g", members[member], weights[member]);
        }
        printf("\n");
    }
}

/* Without a place for error codes, the library ends the process where a function is undefined. */
static int print_problem(ASL *asl) {
    int *priorities = suf_get("priority", ASL_Sufkind_var)->u.i;
    for (int column = 0; column < n_var; column++) {
        printf("column %.17g %.17g %.17g %d\n", LUv[2 * column], LUv[2 * column + 1], X0[column],
               priorities ? priorities[column] : 0);
    }
    for (int row = 0; row < n_con; row++) {
        printf("row %.17g %.17g %.17g\n", LUrhs[2 * row], LUrhs[2 * row + 1], conival(row, X0, 0));
    }
    for (int objective = 0; objective < n_obj; objective++) {
        printf("objective %d %.17g\n", objtype[objective], objval(objective, X0, 0));
    }
    print_sets(asl);
    return 0;
}

static int print_solution(ASL *asl) {
    real *values, *duals;
    char *message = read_soln(&values, &duals);
    if (!message) {
        return 1;
    }
    printf("code %d\n", solve_result_num);
    for (int column = 0; values && column < n_var; column++) {
        printf("value %.17g\n", values[column]);
    }
    for (int row = 0; duals && row < n_con; row++) {
        printf("dual %.17g\n", duals[row]);
    }
    printf("message %s", message);
    return 0;
}

int main(int count, char **arguments) {
    if (count != 3) {
        fprintf(Stderr, "usage: reference nl|sol STUB\n");
        return 2;
    }
    ASL *asl = ASL_alloc(ASL_read_fg);
    suf_declare(suffixes, sizeof suffixes / sizeof *suffixes);
    FILE *file = jac0dim(arguments[2], (fint) strlen(arguments[2]));
    X0 = M1zapalloc(n_var * sizeof(real));
    fg_read(file, 0);
    return strcmp(arguments[1], "nl") == 0 ? print_problem(asl) : print_solution(asl);
}
