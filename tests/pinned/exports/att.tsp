NAME : mine
TYPE : TSP
DIMENSION : 8
EDGE_WEIGHT_TYPE : ATT
COMMENT : recocido city 1 = =Año "0", <b>
COMMENT : recocido city 2 = =Año "1", <b>
COMMENT : recocido city 3 = =Año "2", <b>
COMMENT : recocido city 4 = =Año "3", <b>
COMMENT : recocido city 5 = =Año "4", <b>
COMMENT : recocido city 6 = =Año "5", <b>
COMMENT : recocido city 7 = =Año "6", <b>
COMMENT : recocido city 8 = =Año "7", <b>
NODE_COORD_SECTION
1 4.52 36.55
2 47.48 63.5
3 -5.48 46.52
4 -20.53 -41.51
5 -31.49 20.41
6 -25.42 -24.51
7 1.57 36.49
8 -35.48 2.43
EOF
