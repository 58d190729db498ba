-- Names and literals that would end a comment or a string in Coq.
a *** b = (a, b)
times = (*)
größe' = ("*) Axiom no : False. (* \"", '"', "\n\1234")
type1 = times 2 3 *** größe'
