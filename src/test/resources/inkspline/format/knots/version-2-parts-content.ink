{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"bounded","tolerance":0.75,"adaptive":true,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"block","beta1":1.5,"beta2":100,"thickness":0.8,"material":"jade"},
  "pages": [
    {
      "label": "永",
      "paper": "plain",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[124,101,96,103,91,102,112,116,102,100],"y":[5,4,18,28,37,49,53,58,51,44],"corners":[3],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,3.9375,3.9375,9],"values":[0,260,480,680]},"pressure":{"positions":[0,0.5,1.2,3.5,4,5.7272727272727275,7.5,9],"values":[0.52,0.88,0.96,0.12,0.08,0.76,0.96,0.6]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[50,63,75,84,86,80],"y":[192,185,171,155,166,175],"corners":[3],"grid":{"digits":1,"exponent":0}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[-11,6,5,0,-27,-35,-25],"y":[242,252,277,282,268,257,263],"corners":[5],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,1,3.3548387096774195,3.3548387096774195,6],"values":[1800,1880,2040,2280,2460]},"pressure":{"positions":[0,0.75,1.2307692307692308,2,3.3548387096774195,4.214285714285714,5,6],"values":[0.52,0.92,0.96,0.48,0.08,0.72,0.92,0.88]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[251],"y":[286],"corners":[],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        }
      ]
    },
    {
      "label": "",
      "paper": "tian",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[109,118,142,153,145,142,149],"y":[279,290,292,299,303,314,323],"corners":[3],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,2,4.5,4.5,6],"values":[1700000000000,1700000000140,1700000000260,1700000000480,1700000000540]},"pressure":{"positions":[0,1,1.48,3,4.5,6],"values":[0.52,0.88,0.92,0.28,0.08,0.48]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[119,133,121,113,118,126,153,149],"y":[70,81,93,82,86,99,105,111],"corners":[6],"grid":{"digits":1,"exponent":0}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[-25,-2,5,22,15],"y":[210,196,191,190,203],"corners":[3],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,1,4,4],"values":[1700000001800,1700000001900,1700000002040,1700000002260]},"pressure":{"positions":[0,0.48148148148148145,1,2,3.2,4],"values":[0.52,0.88,0.92,0.8,0.24,0.08]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[201],"y":[90],"corners":[],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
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
          "skeleton": {"x":[54,34,14,15,19,11,19,35],"y":[275,252,256,235,219,210,199,186],"corners":[2,5],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,2.6818181818181817,2.6818181818181817,7],"values":[1700000000000,1700000000260,1700000000480,1700000000720]},"pressure":{"positions":[0,0.41935483870967744,1,2.227272727272727,2.7272727272727275,4,5,6.0476190476190474,7],"values":[0.52,0.92,0.88,0.2,0.08,0.68,0.92,0.88,0.32]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[10.25,130.01,130.01,140,400.33],"y":[20.5,77.77,77.77,300.12,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-2},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.3,2.709997528978345,4],"values":[1,2.35,0.506,0.5]}}
        },
        {
          "style": {"tip":"hairy","colour":"#1a1714ff","width":6.375,"thinning":0.5,"pressureGamma":2.5,"taper":0.2,"inkLoad":0.7},
          "skeleton": {"x":[72,83,80,82,98,101,95],"y":[78,65,44,32,58,77,73],"corners":[3,5],"grid":{"digits":1,"exponent":0}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"pen","colour":"#e8472e80","width":6.375,"thinning":0.25,"pressureGamma":2.5,"taper":0,"inkLoad":0.7},
          "skeleton": {"x":[67,55,32,34,24],"y":[295,321,318,308,302],"corners":[2],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,2,3.5,3.5,4],"values":[1700000001800,1700000001980,1700000002060,1700000002280,1700000002300]},"pressure":{"positions":[0,0.6206896551724138,1.25,2,3.5,4],"values":[0.52,0.96,0.84,0.32,0.04,0.2]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"pen","colour":"#e8472e80","width":6.375,"thinning":0.25,"pressureGamma":2.5,"taper":0,"inkLoad":0.7},
          "skeleton": {"x":[88],"y":[86],"corners":[],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"hairy","colour":"#202020ff","width":20,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":0.65},
          "skeleton": {"x":[10.25,130.01,130.01,140,400.33],"y":[20.5,77.77,77.77,300.12,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-2},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.3,2.709997528978345,4],"values":[1,2.35,0.506,0.5]},"bristles":{"lines":5,"firstLine":-2,"lineGap":0.25,"spanLength":0.4,"anchors":{"positions":[0,1.5,4],"values":[0,2.25,6]},"liftedFactor":{"positions":[0,4],"values":[1,0.75]},"greys":"eJwFwYENACAIAzCBqRsQ/P9b24ABHqpJU89jao/7ygvxsvepasrEwPschQFO"}}
        }
      ]
    },
    {
      "label": "永",
      "paper": "ruled",
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":7.5,"thinning":0.5,"pressureGamma":3,"taper":0.2,"inkLoad":0.6},
          "skeleton": {"x":[3,18,19,12,12,20,15,5,6,2],"y":[43,67,79,87,74,62,52,51,42,27],"corners":[3,7],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,1,4.133333333333334,4.133333333333334,9],"values":[0,100,260,480,680]},"pressure":{"positions":[0,0.4827586206896552,1,4,6.454545454545454,8,9],"values":[0.52,0.88,0.92,0.04,0.84,0.96,0.64]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":7.5,"thinning":0.5,"pressureGamma":3,"taper":0.2,"inkLoad":0.6},
          "skeleton": {"x":[17,12,-8,2],"y":[61,88,97,87],"corners":[],"grid":{"digits":1,"exponent":0}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#e8472f80","width":7.5,"thinning":0.25,"pressureGamma":3,"taper":0,"inkLoad":0.6},
          "skeleton": {"x":[240,233,212,202,209,211,227,239,246,248],"y":[120,136,140,132,138,145,149,138,150,156],"corners":[3,7],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,2,4.875,4.875,9],"values":[1800,1940,2060,2280,2480]},"pressure":{"positions":[0,1,1.5,3,4,5,6.705882352941177,7.5,9],"values":[0.52,0.92,0.92,0.32,0.12,0.08,0.84,0.96,0.76]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"brush","colour":"#e8472f80","width":7.5,"thinning":0.25,"pressureGamma":3,"taper":0,"inkLoad":0.6},
          "skeleton": {"x":[220],"y":[25],"corners":[],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "mmPerUnit": 0.35277777777777775,
      "lineSpacing": 24,
      "paperColour": "#102030ff",
      "strokes": [
        {
          "style": {"tip":"nib","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1,"nibAngle":32.5,"nibFollowsPen":true},
          "skeleton": {"x":[-2.22,-24.42,-28.12,-11.1,-14.06,-12.58,2.22,2.96,2.96,21.46],"y":[0,-3.7,-14.8,-13.32,-7.4,4.44,19.24,28.12,16.28,5.92],"corners":[3],"grid":{"digits":74,"exponent":-2},"timeMs":{"positions":[0,1,4.705882352941177,4.705882352941177,9],"values":[0,80,260,480,720]},"pressure":{"positions":[0,0.7419354838709677,1,2.25,3,4.882352941176471,6,7,8.241379310344827,9],"values":[0.52,0.92,0.96,0.72,0.28,0.08,0.72,0.96,0.84,0.28]},"tilt":{"positions":[0,1,2,4.470588235294118,5,6,8,9],"values":[30,46,50,40,30,14,10,22]},"azimuth":{"positions":[0,1,4,8,9],"values":[340,352,372,406,416]}},
          "fit": {"method":"bounded","tolerance":0.53,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.53}
        },
        {
          "style": {"tip":"nib","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1,"nibAngle":0,"nibFollowsPen":false},
          "skeleton": {"x":[83,91,100,99,100,105],"y":[9,6,-10,-25,-34,-28],"corners":[4],"grid":{"digits":1,"exponent":0},"timeMs":{"positions":[0,5],"values":[0,220]}},
          "fit": {"method":"bounded","tolerance":0.75,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.75}
        },
        {
          "style": {"tip":"kai","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[119.04,117.18,110.36,109.43,109.74,112.22,120.28,130.2,126.48],"y":[6.82,2.17,-8.37,-14.57,-18.29,-22.63,-28.21,-29.45,-22.94],"corners":[7],"grid":{"digits":31,"exponent":-2},"timeMs":{"positions":[0,8],"values":[0,220]}},
          "fit": {"method":"bounded","tolerance":0.37,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.37}
        },
        {
          "style": {"tip":"kai","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[157.42,142.97,130.9,122.57,118.15,106.42,108.8],"y":[8.84,5.95,1.36,1.19,1.19,2.89,-4.25],"corners":[5],"grid":{"digits":17,"exponent":-2},"timeMs":{"positions":[0,2,6],"values":[0,100,220]}},
          "fit": {"method":"bounded","tolerance":0.123456,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.123456}
        },
        {
          "style": {"tip":"kai","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[202.492,209.392,219.972,226.596,229.54,234.692,236.992,237.636,237.728,244.72],"y":[9.292,8.648,4.508,0.276,-1.564,-6.256,-11.776,-18.86,-21.436,-18.768],"corners":[8],"grid":{"digits":92,"exponent":-3},"timeMs":{"positions":[0,9],"values":[0,220]}},
          "fit": {"method":"bounded","tolerance":0.066,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":0.066}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "mmPerUnit": 0.35277777777777775,
      "lineSpacing": 24,
      "strokes": []
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": []
    }
  ]
}
