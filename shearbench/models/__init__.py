"""The shear methods and the mechanics they share. N, mm and MPa; compression is positive."""
