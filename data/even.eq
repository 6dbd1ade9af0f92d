# Words with an even number of a's.
Even = a Odd + b Even + 1
Odd = a Even + b Odd
