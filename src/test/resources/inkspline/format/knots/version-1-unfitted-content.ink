{
  "format": "inkspline",
  "version": 1,
  "solid": {"modelling":"flowing","beta1":1,"beta2":0,"thickness":1,"material":"ink-stone"},
  "pages": [
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[10.3,130,130,140,400.3],"y":[20.5,77.8,77.8,300.1,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-1},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.2999811746987952,2.7100179694519317,4],"values":[1,2.35,0.506,0.5]}}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[999999998.6,999999997.4,999999996.1,999999994.7,999999993.3,999999992,999999990.9,999999989.7,999999988.7,999999987.6,999999986.4,999999985.2],"y":[-999999997.9,-999999995.8,-999999993.6,-999999991.5,-999999989.4,-999999987.3,-999999985.1,-999999982.9,-999999980.6,-999999978.3,-999999976.1,-999999973.9],"corners":[1,2,3,4,5,6,7,8,9,10],"grid":{"digits":1,"exponent":-1},"timeMs":{"positions":[0,1,2,3,4,5,6,7,8,9,10,11],"values":[0,9,18,27,36,45,54,63,72,81,90,99]},"pressure":{"positions":[0,1,2,3,4,5,6,7,8,9,10,11],"values":[0.5,0.576,0.65,0.72,0.782,0.838,0.884,0.918,0.94,0.95,0.946,0.93]}}
        },
        {
          "style": {"tip":"hairy","colour":"#202020ff","width":20,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":0.65},
          "skeleton": {"x":[10.3,130,130,140,400.3],"y":[20.5,77.8,77.8,300.1,-5],"corners":[1,2],"grid":{"digits":1,"exponent":-1},"timeMs":{"positions":[0.5,4],"values":[3,1007]},"widthFactor":{"positions":[0,0.2999811746987952,2.7100179694519317,4],"values":[1,2.35,0.506,0.5]},"bristles":{"lines":5,"firstLine":-2,"lineGap":0.25,"spanLength":0.4,"anchors":{"positions":[0,1.5,4],"values":[0,2.25,6]},"liftedFactor":{"positions":[0,4],"values":[1,0.75]},"greys":"eJwFwYcBACAIAzCVUlDW/9+aNCfWaSp84kXepduRsitD1OvZwYUkzYgPH/QBTg=="}}
        }
      ]
    }
  ]
}
