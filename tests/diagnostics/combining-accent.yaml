module: Grösse
