# The automaton A_alt of the paper, as equations.
q0 = a q1 + a q3
q1 = b q2
q2 = a q1 + a q3
q3 = 1
