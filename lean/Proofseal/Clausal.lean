import Proofseal.Clausal.Cubes
import Proofseal.Clausal.Kernel
import Proofseal.Clausal.Native
