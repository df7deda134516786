from pirca.cli import main

main()
