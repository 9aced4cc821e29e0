NAME : argentina
TYPE : TSP
DIMENSION : 25
EDGE_WEIGHT_TYPE : GEO
DISPLAY_DATA_TYPE : TWOD_DISPLAY
COMMENT : recocido distance = sphere
COMMENT : recocido city 1 = Córdoba
COMMENT : recocido city 2 = Mendoza
COMMENT : recocido city 3 = San Miguel de Tucumán
COMMENT : recocido city 4 = La Plata
COMMENT : recocido city 5 = Salta
COMMENT : recocido city 6 = Santa Fe
COMMENT : recocido city 7 = San Juan
COMMENT : recocido city 8 = Resistencia
COMMENT : recocido city 9 = Santiago del Estero
COMMENT : recocido city 10 = Corrientes
COMMENT : recocido city 11 = Posadas
COMMENT : recocido city 12 = San Salvador de Jujuy
COMMENT : recocido city 13 = Paraná
COMMENT : recocido city 14 = Neuquén
COMMENT : recocido city 15 = Formosa
COMMENT : recocido city 16 = San Fernando del Valle de Catamarca
COMMENT : recocido city 17 = San Luis
COMMENT : recocido city 18 = La Rioja
COMMENT : recocido city 19 = Santa Rosa
COMMENT : recocido city 20 = Río Gallegos
COMMENT : recocido city 21 = Ushuaia
COMMENT : recocido city 22 = Viedma
COMMENT : recocido city 23 = Rawson
NODE_COORD_SECTION
1 -31.2478 -64.1086
2 -33.24 -70.36
3 -26.4944 -65.1338
4 -34.5526 -57.573
5 -24.4716 -65.2472
6 -31.3894 -60.4254
7 -31.3228 -68.3216
8 -27.2766 -58.5904
9 -27.477 -64.1566
10 -27.2808 -58.5004
11 -27.2202 -55.5376
12 -24.117 -65.1782
13 -31.4398 -60.3174
14 -38.5712 -68.0354
15 -26.111 -58.1038
16 -28.282 -65.471
17 -33.177 -66.2016
18 -29.2466 -66.5106
19 -36.3702 -64.1698
20 -51.3738 -69.1308
21 -54.4866 -68.1896
22 -40.4878 -62.5982
23 -43.18 -65.0612
24 -41.06 -71.18
25 -34.54 -56.12
DISPLAY_DATA_SECTION
1 -64.181 -31.413
2 -70.6 -33.4
3 -65.223 -26.824
4 -57.955 -34.921
5 -65.412 -24.786
6 -60.709 -31.649
7 -68.536 -31.538
8 -58.984 -27.461
9 -64.261 -27.795
10 -58.834 -27.468
11 -55.896 -27.367
12 -65.297 -24.195
13 -60.529 -31.733
14 -68.059 -38.952
15 -58.173 -26.185
16 -65.785 -28.47
17 -66.336 -33.295
18 -66.851 -29.411
19 -64.283 -36.617
20 -69.218 -51.623
21 -68.316 -54.811
22 -62.997 -40.813
23 -65.102 -43.3
24 -71.3 -41.1
25 -56.2 -34.9
EOF
