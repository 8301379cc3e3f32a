from shearbench.cli import main

main()
