NAME : mine
TYPE : TSP
DIMENSION : 14
EDGE_WEIGHT_TYPE : GEO
COMMENT : recocido city 1 = =Año "0", <b>
COMMENT : recocido city 2 = =Año "1", <b>
COMMENT : recocido city 3 = =Año "2", <b>
COMMENT : recocido city 4 = =Año "3", <b>
COMMENT : recocido city 5 = =Año "4", <b>
COMMENT : recocido city 6 = =Año "5", <b>
COMMENT : recocido city 7 = =Año "6", <b>
COMMENT : recocido city 8 = =Año "7", <b>
COMMENT : recocido city 9 = =Año "8", <b>
COMMENT : recocido city 10 = =Año "9", <b>
COMMENT : recocido city 11 = =Año "10", <b>
COMMENT : recocido city 12 = =Año "11", <b>
COMMENT : recocido city 13 = =Año "12", <b>
COMMENT : recocido city 14 = =Año "13", <b>
NODE_COORD_SECTION
1 -49.58 -3.41
2 -68.43 41.41
3 -1.45 -24.46
4 -47.48 -27.46
5 57.46 1.45
6 -27.53 -56.41
7 58.57 -4.54
8 -47.54 -23.47
9 30.44 2.49
10 -23.56 -28.51
11 47.43 -36.53
12 18.58 49.43
13 34.5 -1.43
14 5.58 -13.53
EOF
