NAME : Islas
TYPE : TSP
DIMENSION : 9
EDGE_WEIGHT_TYPE : GEO
DISPLAY_DATA_TYPE : TWOD_DISPLAY
COMMENT : recocido distance = sphere
COMMENT : recocido city 1 = Suva
COMMENT : recocido city 2 = Apia
COMMENT : recocido city 3 = Nukuʻalofa
COMMENT : recocido city 4 = Port Vila
COMMENT : recocido city 5 = Nouméa
COMMENT : recocido city 6 = Avarua
COMMENT : recocido city 7 = Auckland
COMMENT : recocido city 8 = Funafuti
COMMENT : recocido city 9 = Papeete
NODE_COORD_SECTION
1 -18.06 178.24
2 -13.48 -171.48
3 -21.06 -175.12
4 -17.42 168.18
5 -22.18 166.3
6 -21.12 -159.48
7 -36.48 174.48
8 -8.3 179.12
9 -17.3 -149.36
DISPLAY_DATA_SECTION
1 178.4 -18.1
2 -171.8 -13.8
3 -175.2 -21.1
4 168.3 -17.7
5 166.5 -22.3
6 -159.8 -21.2
7 174.8 -36.8
8 179.2 -8.5
9 -149.6 -17.5
EOF
