{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"block","beta1":1.5,"beta2":100,"thickness":0.8,"material":"jade"},
  "pages": [
    {
      "label": "永",
      "paper": "mi",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":64,"thinning":0.97,"pressureGamma":1,"taper":0.3,"inkLoad":1},
          "skeleton": {"x":[260.4,289.2,309.6],"y":[57.6,79.2,104.4],"corners":[],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,2,2],"values":[0,180,220]},"pressure":{"positions":[0,0.8387096774193549,2],"values":[0.04,0.48,0.68]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":64,"thinning":0.97,"pressureGamma":1,"taper":0.3,"inkLoad":1},
          "skeleton": {"x":[176.4,195.6,222,296.4,310.8,306,309.6,302.4,268.8,230.4],"y":[192,204,202.8,184.8,200.4,307.2,459.6,519.6,505.2,482.4],"corners":[3,4,7],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,1.2173913043478262,1.2173913043478262,2.921875,3,3,4,4,7,7,9],"values":[480,560,600,780,820,860,940,980,1560,1600,1760]},"pressure":{"positions":[0,1.2173913043478262,3.0555555555555554,4.033333333333333,5.4609375,6.745098039215686,7.838709677419355,9],"values":[0.08,0.48,0.36,0.64,0.52,0.68,0.48,0]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":64,"thinning":0.97,"pressureGamma":1,"taper":0.3,"inkLoad":1},
          "skeleton": {"x":[80.4,97.2,123.6,219.6,232.8,157.2,74.4,51.6],"y":[300,310.8,312,285.6,298.8,424.8,490.8,502.8],"corners":[3,4],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,1.5217391304347827,1.5217391304347827,3,3,4,4,4.7560975609756095,6.136363636363637,7],"values":[2060,2140,2180,2400,2460,2540,2580,2780,2940,2960]},"pressure":{"positions":[0,1.608695652173913,3.0625,4.056910569105691,6.136363636363637,7],"values":[0.08,0.48,0.32,0.6,0.08,0]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":64,"thinning":0.97,"pressureGamma":1,"taper":0.3,"inkLoad":1},
          "skeleton": {"x":[428.4,444,394.8,333.6],"y":[171.6,204,256.8,303.6],"corners":[1],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,1,1,2.3076923076923075,3],"values":[3420,3540,3580,3760,3820]},"pressure":{"positions":[0,1.0327868852459017,3],"values":[0.08,0.64,0.08]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":64,"thinning":0.97,"pressureGamma":1,"taper":0.3,"inkLoad":1},
          "skeleton": {"x":[313.2,444,574.8],"y":[267.6,433.2,466.8],"corners":[],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,1.0884955752212389,2],"values":[4000,4340,4500]},"pressure":{"positions":[0,1.2743362831858407,2],"values":[0.16,0.96,0]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        }
      ]
    },
    {
      "label": "",
      "paper": "tian",
      "strokes": []
    },
    {
      "label": "scribbles \"=1\" 😀",
      "paper": "ruled",
      "sheet": {"left":-10.5,"top":0,"right":595.28,"bottom":841.89},
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#c0302080","width":3.5,"thinning":0,"pressureGamma":1.5,"taper":0.25,"inkLoad":0.5},
          "skeleton": {"x":[33.6,49.2,8.4,10.8,-14.4,-6,-9.6,-1.2,3.6,2.4,3.6,0,0],"y":[10.8,27.6,30,31.2,33.6,49.2,68.4,75.6,73.2,75.6,79.2,78,80.4],"corners":[1,2,3,4,8,9,10,11],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,0.75,5.823529411764706,6,12],"values":[0,80,160,320,460]},"pressure":{"positions":[0,4,7,12],"values":[0.32,0.32,0.4,0.36]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#c1312181","width":4.5,"thinning":0.1,"pressureGamma":1.5,"taper":0.25,"inkLoad":0.5},
          "skeleton": {"x":[-38.09,-33.73,-23.4,-24.03,-22.81,-11.61,-21.07,-24.8,-36.38],"y":[-36.54,-41.27,-37.4,-19.97,23.36,22.37,13.65,20.49,12.39],"corners":[7],"grid":{"digits":1,"exponent":-2},"timeMs":{"positions":[0,3.3928489042675896,3.5,7,8],"values":[7,67,967,1067,1107]},"pressure":{"positions":[0,3.6428489042675896,4,5.333333333333333,7,7,7,7,8],"values":[0,0.16,0.32,0.28,0.2,0.32,0.24,0.36,0.4]},"widthFactor":{"positions":[0,0.7699922360248447],"values":[1,2.346]}}
        },
        {
          "style": {"tip":"marker","colour":"#c2322282","width":5.5,"thinning":0.2,"pressureGamma":1.5,"taper":0.25,"inkLoad":0.5},
          "skeleton": {"x":[-21.6,-21.6,-19.2,-13.2,-9.6,-6,-9.6,-6,-9.6,-16.8,-15.6,-13.2,-14.4,-9.6,-9.6,1.2,1.2,3.6,1.2,3.6,2.4,-2.4,-1.2,0,-1.2,-2.4,1.2,0,-1.2,0,4.8,-2.4,1.2,1.2,0,0,-2.4,0,-3.6,0,-1.2,0,-1.2],"y":[-49.2,-51.6,-49.2,-49.2,-46.8,-51.6,-57.6,-57.6,-54,-62.4,-70.8,-74.4,-78,-79.2,-82.8,-79.2,-79.2,-72,-72,-72,-70.8,-70.8,-72,-68.4,-72,-72,-69.6,-72,-68.4,-70.8,-69.6,-70.8,-72,-69.6,-72,-69.6,-70.8,-69.6,-70.8,-74.4,-70.8,-72,-69.6],"corners":[1,4,6,7,8,9,12,14,16,17,18,19,21,23,25,26,27,28,30,31,32,33,34,36,37,38,39,40,41],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"hairy","colour":"#c3332383","width":6.5,"thinning":0.30000000000000004,"pressureGamma":1.5,"taper":0.25,"inkLoad":0.5},
          "skeleton": {"x":[6.3,5.1,15.9,17.1,20.7,24.3,29.1,30.3,39.9,36.3,27.9,24.3,30.3,41.1,43.5,35.1,33.9,29.1,31.5,26.7,30.3,30.3,29.1,30.3,43.5,83.1,92.7,93.9,87.9,89.1,85.5,87.9,84.3,80.7],"y":[31.6,29.2,31.6,25.6,26.8,23.2,20.8,23.2,18.4,10,7.6,19.6,25.6,24.4,14.8,6.4,1.6,2.8,1.6,0.4,-2,0.4,-0.8,0.4,2.8,4,7.6,4,2.8,7.6,7.6,11.2,11.2,19.6],"corners":[1,2,3,6,8,9,10,11,12,13,16,17,18,20,26,27,28,29,30,31],"grid":{"digits":1,"exponent":-1},"timeMs":{"positions":[0,15,25.777912621359224,26,29,30,33],"values":[1700000000000,1700000000120,1700000000200,1700000001160,1700000001180,1700000003080,1700000003120]},"pressure":{"positions":[0,2,11,14.599789915966387,15,32.375,33],"values":[0.8,0.96,0.72,0.52,1,0.92,0.96]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"pen","colour":"#c4342484","width":7.5,"thinning":0.4,"pressureGamma":1.5,"taper":0.25,"inkLoad":0.5},
          "skeleton": {"x":[42,40.8,46.8,45.6,51.6,50.4,54,55.2,56.4,56.4,46.8,43.2,43.2,48,46.8,44.4,39.6,42,42,40.8,43.2,42,40.8,40.8,38.4,38.4,40.8,40.8,49.2,51.6,46.8,40.8,28.8,30],"y":[31.2,30,31.2,27.6,28.8,30,30,32.4,31.2,36,38.4,33.6,26.4,21.6,31.2,32.4,32.4,33.6,32.4,32.4,32.4,32.4,33.6,32.4,32.4,32.4,30,27.6,30,39.6,44.4,50.4,45.6,40.8],"corners":[2,3,8,9,10,11,12,13,14,15,17,19,20,27,32],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,3,4,15.4,16,20,21,28.22222222222222,28.444444444444443,33],"values":[0,20,980,1100,1320,1320,1960,2020,2120,2160]},"pressure":{"positions":[0,9.666666666666666,10,10.166666666666666,11.714285714285714,25.666666666666668,33],"values":[0.84,0.8,0.88,0,0.04,0.04,0.08]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":6,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[4.8],"y":[4.8],"corners":[],"grid":{"digits":12,"exponent":-1},"timeMs":{"positions":[0,0],"values":[0,400]},"pressure":{"positions":[0,0,0],"values":[0.12,0.88,0.28]}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1.1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[0,40,60],"y":[0,9,50],"corners":[1],"grid":{"digits":1,"exponent":-2},"pressure":{"positions":[0,2],"values":[0.124,0.778]},"widthFactor":{"positions":[0],"values":[1.5]}}
        }
      ]
    },
    {
      "label": "一",
      "paper": "nine-squares",
      "strokes": [
        {
          "style": {"tip":"hairy","colour":"#1a1714ff","width":30,"thinning":0,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[100,300,500],"y":[100,140,100],"corners":[],"grid":{"digits":1,"exponent":-2},"bristles":{"lines":8,"firstLine":-4,"lineGap":0.125,"spanLength":0.8,"anchors":{"positions":[0,0,2,2],"values":[0,1,16,17]},"liftedFactor":{"positions":[0],"values":[1]},"greys":"eJxtjksOxDAIxYAAIY9P7n/bUWfbemvJMtGbm6xpvXrlwrai5rseMVJwoM++iLmnCFo+EgFr4hsaI2Ab+XdKKRdzDYq0CvDgE48sTWkPdwHIiWIzjPnj5QcNSgMx"}}
        }
      ]
    }
  ]
}
