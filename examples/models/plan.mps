* A workshop's plan for one week: how many chairs, tables and shelves to make.
* Tables need a jig, which costs 90 to set up and is good for 12 of them.
NAME          plan
OBJSENSE
    MAX
ROWS
 N  profit
 L  wood
 L  hours
 L  jig
 G  seats
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    chairs    profit              23   wood                 5
    chairs    hours                4   seats                1
    tables    profit              85   wood                17
    tables    hours                7   jig                  1
    tables    seats               -2
    shelves   profit              31   wood                 9
    shelves   hours                3
    setup     profit             -90   jig                -12
    MARKER    'MARKER'                 'INTEND'
    overtime  profit              -6   hours               -1
RHS
    limits    wood               250   hours              110
BOUNDS
 UP bounds    chairs              40
 UP bounds    tables              12
 UP bounds    shelves             15
 BV bounds    setup
 UP bounds    overtime            10
ENDATA
