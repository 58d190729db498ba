λx.(x True)
