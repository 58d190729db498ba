length as = case_list as {Nil → 0; (Cons x xs) → (1 + length xs)}
