s SATISFIABLE
v tent -stove -lamp
