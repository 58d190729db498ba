caseBool (λx.x) of {True → True; False → False}
