{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"block","beta1":1.5,"beta2":100,"thickness":0.8,"material":"jade"},
  "pages": [
    {
      "label": "永",
      "paper": "plain",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[182.28,189.84,205.8,224.28,211.68,205.8,218.4,213.36],"y":[72.24,58.8,52.92,57.96,67.2,55.44,42.84,56.28],"corners":[3],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,3.8947368421052633,3.8947368421052633,7],"values":[0,260,460,640]},"pressure":{"positions":[0,1.0952380952380953,1.8095238095238095,3.263157894736842,3.8947368421052633,4.625,5.636363636363637,6.5,7],"values":[0.48,0.92,0.92,0.2,0.08,0.28,0.84,0.96,0.84]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[118.44,134.4,153.72,162.96,152.04,144.48,126.84,120.96,130.2],"y":[115.08,122.64,126,137.76,131.88,125.16,117.6,111.72,116.76],"corners":[3,7],"grid":{"digits":84,"exponent":-2}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[-9.24,-15.96,-29.4,-50.4,-42,-31.92],"y":[130.2,136.92,153.72,157.92,146.16,144.48],"corners":[3],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,2.423076923076923,4,4,5],"values":[1800,1940,2060,2260,2300]},"pressure":{"positions":[0,1.6153846153846154,2.423076923076923,3.1666666666666665,4,5],"values":[0.48,0.96,0.68,0.24,0.08,0.28]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[172.2],"y":[52.92],"corners":[],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        }
      ]
    },
    {
      "label": "",
      "paper": "tian",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[36.96,42.84,33.6,21.84,31.92,48.72,54.6,33.6,25.2],"y":[288.12,312.48,323.4,321.72,309.12,311.64,325.08,327.6,325.08],"corners":[3,6],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,3.9,3.9,8],"values":[1700000000000,1700000000260,1700000000460,1700000000720]},"pressure":{"positions":[0,0.6333333333333333,1.2777777777777777,3.75,6,6.538461538461538,8],"values":[0.52,0.92,0.92,0.04,0.92,0.88,0.44]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[15.96,14.28,15.96,15.96,19.32],"y":[255.36,246.96,230.16,206.64,205.8],"corners":[],"grid":{"digits":84,"exponent":-2}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[174.72,178.08,155.4,162.12,175.56,192.36,186.48],"y":[200.76,227.64,235.2,228.48,219.24,203.28,230.16],"corners":[2],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,1.896551724137931,3.45,3.45,6],"values":[1700000001800,1700000001980,1700000002060,1700000002260,1700000002480]},"pressure":{"positions":[0,0.48484848484848486,1.2413793103448276,2,3.45,3.95,4.678571428571429,5.515151515151516,6],"values":[0.48,0.92,0.88,0.32,0.04,0.28,0.84,0.96,0.56]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[119.28],"y":[88.2],"corners":[],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        }
      ]
    },
    {
      "label": "empty",
      "paper": "mi",
      "sheet": {"left":-0.1,"top":7,"right":595.276,"bottom":841.89},
      "strokes": []
    },
    {
      "label": "=A1 \"q\"\n😀",
      "paper": "nine-squares",
      "sheet": {"left":-0.1,"top":7,"right":595.276,"bottom":841.89},
      "strokes": [
        {
          "style": {"tip":"hairy","colour":"#1a1714ff","width":6.375,"thinning":0.5,"pressureGamma":2.5,"taper":0.2,"inkLoad":0.7},
          "skeleton": {"x":[68.88,63.84,77.28,94.92,93.24],"y":[178.92,168.84,163.8,180.6,181.44],"corners":[3],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,2.7666666666666666,4],"values":[1700000000000,1700000000160,1700000000200]},"pressure":{"positions":[0,1.3888888888888888,2.2666666666666666,3,4],"values":[0.52,0.92,0.88,0.32,0.24]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[10.25,130.01,130.01,140,400.33],"y":[20.5,77.77,77.77,300.12,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-2},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.3,2.709997528978345,4],"values":[1,2.35,0.506,0.5]}}
        },
        {
          "style": {"tip":"hairy","colour":"#1a1714ff","width":6.375,"thinning":0.5,"pressureGamma":2.5,"taper":0.2,"inkLoad":0.7},
          "skeleton": {"x":[98.28,105,110.04,110.04,88.2,72.24],"y":[74.76,92.4,119.28,124.32,119.28,125.16],"corners":[],"grid":{"digits":84,"exponent":-2}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"pen","colour":"#e8472e80","width":6.375,"thinning":0.25,"pressureGamma":2.5,"taper":0,"inkLoad":0.7},
          "skeleton": {"x":[87.36,83.16,80.64,70.56,70.56],"y":[54.6,77.28,93.24,101.64,98.28],"corners":[3],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,2.8125,4],"values":[1700000001800,1700000001980,1700000002000]},"pressure":{"positions":[0,0.75,1.4,3,4],"values":[0.52,0.92,0.92,0.32,0.24]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"pen","colour":"#e8472e80","width":6.375,"thinning":0.25,"pressureGamma":2.5,"taper":0,"inkLoad":0.7},
          "skeleton": {"x":[-42],"y":[123.48],"corners":[],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"hairy","colour":"#202020ff","width":20,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":0.65},
          "skeleton": {"x":[10.25,130.01,130.01,140,400.33],"y":[20.5,77.77,77.77,300.12,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-2},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.3,2.709997528978345,4],"values":[1,2.35,0.506,0.5]},"bristles":{"lines":5,"firstLine":-2,"lineGap":0.25,"spanLength":0.4,"anchors":{"positions":[0,1.5,4],"values":[0,2.25,6]},"liftedFactor":{"positions":[0,4],"values":[1,0.75]},"greys":"eJwFwYcBACAIAzArewj/f2sitNMsbxMRg/JumN9KwfJJGGng7DBd0w8gWQFG"}}
        }
      ]
    },
    {
      "label": "永",
      "paper": "ruled",
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":7.5,"thinning":0.5,"pressureGamma":3,"taper":0.2,"inkLoad":0.6},
          "skeleton": {"x":[0.84,13.44,29.4,26.88,36.12,39.48],"y":[198.24,203.28,192.36,174.72,168,157.92],"corners":[3],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,4.3076923076923075,4.3076923076923075,5],"values":[0,260,460,500]},"pressure":{"positions":[0,1.4583333333333333,2.3636363636363638,3.142857142857143,4.3076923076923075,5],"values":[0.52,0.96,0.68,0.24,0.04,0.2]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":7.5,"thinning":0.5,"pressureGamma":3,"taper":0.2,"inkLoad":0.6},
          "skeleton": {"x":[-5.88,-13.44,-10.08,-9.24,9.24,17.64,37.8,31.08,25.2,21],"y":[82.32,52.92,42,31.92,33.6,38.64,45.36,53.76,64.68,67.2],"corners":[3,6],"grid":{"digits":84,"exponent":-2}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#e8472f80","width":7.5,"thinning":0.25,"pressureGamma":3,"taper":0,"inkLoad":0.6},
          "skeleton": {"x":[242.76,250.32,269.64,267.12,269.64,286.44],"y":[17.64,31.92,40.32,52.92,43.68,28.56],"corners":[],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0,4.2592592592592595,4.2592592592592595,5],"values":[1800,2060,2260,2340]},"pressure":{"positions":[0,1.0384615384615385,1.5769230769230769,2.8125,4.2592592592592595,5],"values":[0.48,0.92,0.92,0.4,0.08,0.48]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        },
        {
          "style": {"tip":"brush","colour":"#e8472f80","width":7.5,"thinning":0.25,"pressureGamma":3,"taper":0,"inkLoad":0.6},
          "skeleton": {"x":[105],"y":[128.52],"corners":[],"grid":{"digits":84,"exponent":-2},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"bounded","tolerance":0.7,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.6789999999999999}
        }
      ]
    }
  ]
}
