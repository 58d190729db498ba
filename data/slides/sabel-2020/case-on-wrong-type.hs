caseBool Nil of {True → True; False → False}
