from joints_site.cli import main

main()
