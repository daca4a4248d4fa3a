{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"flowing","beta1":1,"beta2":0,"thickness":1,"material":"ink-stone"},
  "pages": [
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[-1.2,-7.2,4.8,-8.4,-24,3.6,18,13.2],"y":[48,13.2,3.6,32.4,30,31.2,45.6,43.2],"corners":[2,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[38.4,10.8,-4.8,14.4,14.4,33.6,48,49.2],"y":[51.6,74.4,76.8,56.4,36,24,1.2,6],"corners":[2,4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[78,66,51.6,40.8,63.6,73.2,68.4,72,57.6,61.2],"y":[50.4,64.8,80.4,74.4,79.2,67.2,61.2,43.2,20.4,18],"corners":[6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[121.2,129.6,114,104.4,117.6,132,146.4,133.2,121.2,129.6,129.6],"y":[48,30,19.2,10.8,7.2,20.4,27.6,42,33.6,21.6,27.6],"corners":[3,6,9],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[160.8,158.4,141.6,130.8,156,165.6,176.4,154.8,133.2,134.4],"y":[52.8,66,70.8,56.4,66,67.2,68.4,76.8,91.2,86.4],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[0,-16.8,-45.6,-34.8,-44.4,-50.4,-58.8,-74.4,-93.6,-91.2],"y":[48,32.4,37.2,16.8,1.2,4.8,0,10.8,18,13.2],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[42,51.6,52.8,40.8,31.2,8.4,15.6,36,55.2,52.8],"y":[51.6,76.8,102,98.4,92.4,90,85.2,91.2,91.2,96],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[81.6,98.4,114,115.2,96,70.8,79.2,97.2,92.4,97.2],"y":[49.2,39.6,45.6,60,48,45.6,36,24,9.6,7.2],"corners":[5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[121.2,115.2,93.6,104.4,109.2,123.6,139.2,140.4,138],"y":[52.8,76.8,93.6,69.6,46.8,57.6,68.4,79.2,75.6],"corners":[7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[158.4,129.6,127.2,124.8,97.2,87.6,90,93.6,105.6,103.2],"y":[49.2,50.4,28.8,38.4,32.4,30,4.8,-6,-9.6,-4.8],"corners":[5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[0,0,18,25.2,44.4,45.6,61.2,49.2,49.2],"y":[48,28.8,1.2,14.4,2.4,-9.6,8.4,27.6,22.8],"corners":[2,3,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[42,60,74.4,67.2,63.6,48,39.6,20.4,16.8,12],"y":[51.6,79.2,92.4,103.2,117.6,132,121.2,121.2,136.8,134.4],"corners":[2,5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[82.8,110.4,117.6,135.6,162,157.2,160.8,174,170.4],"y":[50.4,44.4,22.8,27.6,44.4,57.6,78,82.8,86.4],"corners":[2,4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[122.4,148.8,148.8,164.4,171.6,166.8,189.6,199.2,210,207.6],"y":[49.2,38.4,14.4,14.4,-3.6,-15.6,-28.8,-34.8,-31.2,-27.6],"corners":[2,5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[158.4,139.2,124.8,115.2,110.4,92.4,104.4,123.6,130.8,126],"y":[50.4,42,26.4,25.2,-3.6,-9.6,-16.8,-8.4,2.4,0],"corners":[3,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[0,-6,6,-7.2,-22.8,6,19.2,14.4],"y":[48,14.4,3.6,33.6,31.2,32.4,46.8,44.4],"corners":[2,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[39.6,8.4,-3.6,15.6,15.6,31.2,49.2,50.4],"y":[52.8,76.8,76.8,57.6,36,27.6,2.4,6],"corners":[2,4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[78,55.2,40.8,68.4,74.4,69.6,73.2,56.4,62.4],"y":[51.6,79.2,75.6,78,68.4,61.2,45.6,18,19.2],"corners":[2,5,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[122.4,130.8,116.4,104.4,117.6,130.8,146.4,134.4,122.4,130.8,130.8],"y":[49.2,31.2,20.4,12,7.2,19.2,28.8,42,33.6,22.8,27.6],"corners":[3,6,9],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162,159.6,142.8,132,157.2,162,177.6,159.6,134.4,135.6],"y":[52.8,67.2,70.8,56.4,67.2,68.4,68.4,75.6,91.2,86.4],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[1.2,-19.2,-44.4,-33.6,-43.2,-49.2,-56.4,-70.8,-91.2,-88.8],"y":[48,32.4,38.4,20.4,2.4,6,0,9.6,19.2,14.4],"corners":[],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.2,52.8,54,40.8,32.4,8.4,20.4,38.4,56.4,54],"y":[52.8,78,103.2,98.4,93.6,90,86.4,92.4,91.2,96],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,99.6,115.2,117.6,90,70.8,88.8,98.4,94.8,98.4],"y":[49.2,39.6,45.6,61.2,46.8,45.6,31.2,22.8,10.8,8.4],"corners":[3,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[122.4,116.4,94.8,105.6,110.4,128.4,141.6,141.6,139.2],"y":[52.8,78,93.6,69.6,46.8,60,70.8,80.4,76.8],"corners":[2,4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[158.4,129.6,128.4,124.8,88.8,93.6,106.8,104.4],"y":[50.4,50.4,30,38.4,30,-2.4,-8.4,-3.6],"corners":[4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[1.2,1.2,19.2,28.8,45.6,46.8,62.4,50.4,50.4],"y":[48,28.8,2.4,14.4,1.2,-9.6,8.4,28.8,24],"corners":[2,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.2,62.4,75.6,68.4,64.8,49.2,44.4,22.8,18,12],"y":[52.8,81.6,93.6,103.2,118.8,132,123.6,121.2,136.8,135.6],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,112.8,118.8,135.6,162,158.4,160.8,175.2,171.6],"y":[51.6,44.4,22.8,27.6,44.4,55.2,78,84,87.6],"corners":[2,4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.6,150,150,166.8,172.8,168,181.2,196.8,211.2,208.8],"y":[50.4,38.4,15.6,14.4,-7.2,-15.6,-21.6,-32.4,-31.2,-26.4],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[159.6,139.2,123.6,116.4,112.8,93.6,108,128.4,130.8,127.2],"y":[50.4,42,25.2,24,-2.4,-8.4,-15.6,-4.8,3.6,1.2],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[1.2,-4.8,7.2,-6,-21.6,6,20.4,15.6],"y":[49.2,14.4,4.8,33.6,31.2,32.4,46.8,44.4],"corners":[2,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[40.8,13.2,-2.4,16.8,16.8,36,50.4,51.6],"y":[52.8,75.6,78,57.6,37.2,25.2,2.4,7.2],"corners":[2,4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[80.4,70.8,56.4,42,67.2,75.6,70.8,74.4,58.8,63.6],"y":[52.8,62.4,80.4,76.8,79.2,69.6,62.4,43.2,21.6,19.2],"corners":[6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.6,130.8,114,106.8,120,130.8,147.6,135.6,123.6,132,132],"y":[49.2,30,19.2,12,8.4,19.2,28.8,43.2,34.8,22.8,28.8],"corners":[3,6,9],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[163.2,160.8,145.2,133.2,157.2,165.6,178.8,157.2,135.6,136.8],"y":[54,67.2,72,57.6,67.2,68.4,69.6,78,92.4,87.6],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[2.4,-18,-43.2,-32.4,-40.8,-48,-56.4,-72,-91.2,-88.8],"y":[49.2,33.6,38.4,21.6,3.6,6,1.2,12,19.2,14.4],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.4,54,55.2,42,33.6,10.8,19.2,38.4,57.6,55.2],"y":[52.8,78,104.4,98.4,93.6,91.2,86.4,92.4,92.4,97.2],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.2,99.6,116.4,117.6,98.4,73.2,80.4,99.6,94.8,99.6],"y":[50.4,40.8,45.6,61.2,49.2,46.8,37.2,25.2,10.8,8.4],"corners":[5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.6,117.6,96,106.8,111.6,126,141.6,142.8,140.4],"y":[54,78,94.8,70.8,48,58.8,69.6,80.4,76.8],"corners":[7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[159.6,132,129.6,126,96,90,94.8,108,105.6],"y":[50.4,51.6,30,39.6,32.4,31.2,-2.4,-7.2,-3.6],"corners":[5,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[2.4,2.4,20.4,28.8,44.4,46.8,63.6,51.6,50.4],"y":[49.2,30,2.4,14.4,6,-9.6,9.6,30,24],"corners":[2,5,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.4,62.4,75.6,72,64.8,49.2,42,21.6,19.2,13.2],"y":[52.8,80.4,93.6,98.4,120,133.2,122.4,122.4,135.6,135.6],"corners":[5],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.2,112.8,120,138,163.2,159.6,163.2,176.4,172.8],"y":[51.6,45.6,24,28.8,45.6,62.4,80.4,84,87.6],"corners":[2,4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.8,150,151.2,166.8,174,168,187.2,198,212.4,210],"y":[50.4,39.6,15.6,15.6,-3.6,-14.4,-24,-32.4,-30,-26.4],"corners":[2,5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[160.8,141.6,128.4,116.4,112.8,93.6,111.6,132,128.4],"y":[51.6,44.4,28.8,26.4,-2.4,-8.4,-14.4,0,2.4],"corners":[3],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[2.4,-3.6,8.4,-6,-20.4,8.4,21.6,16.8],"y":[50.4,14.4,6,34.8,32.4,33.6,48,45.6],"corners":[2,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[40.8,16.8,-1.2,16.8,18,37.2,50.4,52.8],"y":[54,74.4,79.2,61.2,38.4,25.2,3.6,7.2],"corners":[4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[81.6,72,57.6,43.2,67.2,76.8,70.8,75.6,58.8,64.8],"y":[52.8,62.4,80.4,76.8,80.4,69.6,62.4,48,19.2,20.4],"corners":[6,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.8,130.8,108,121.2,129.6,148.8,136.8,124.8,133.2,133.2],"y":[50.4,30,14.4,9.6,18,30,43.2,34.8,24,28.8],"corners":[5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[164.4,162,145.2,134.4,159.6,172.8,178.8,159.6,136.8,138],"y":[54,67.2,73.2,57.6,68.4,68.4,70.8,78,92.4,87.6],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[2.4,-16.8,-42,-31.2,-40.8,-46.8,-54,-68.4,-87.6,-87.6],"y":[49.2,33.6,39.6,21.6,3.6,7.2,1.2,10.8,19.2,15.6],"corners":[],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[45.6,55.2,56.4,40.8,34.8,10.8,22.8,40.8,58.8,56.4],"y":[54,79.2,104.4,98.4,94.8,91.2,87.6,93.6,92.4,97.2],"corners":[2,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.4,102,117.6,118.8,97.2,74.4,88.8,102,97.2,100.8],"y":[50.4,40.8,48,62.4,49.2,46.8,33.6,22.8,13.2,9.6],"corners":[],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.8,117.6,97.2,109.2,112.8,130.8,144,144,140.4],"y":[55.2,79.2,94.8,68.4,48,62.4,70.8,81.6,78],"corners":[7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[160.8,132,130.8,127.2,91.2,93.6,97.2,109.2,106.8],"y":[51.6,51.6,31.2,39.6,31.2,6,-4.8,-7.2,-2.4],"corners":[4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[3.6,3.6,21.6,30,45.6,48,64.8,52.8,51.6],"y":[50.4,30,3.6,15.6,6,-9.6,10.8,30,25.2],"corners":[2,5,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[45.6,63.6,78,70.8,66,51.6,43.2,22.8,19.2,14.4],"y":[54,81.6,94.8,104.4,121.2,133.2,123.6,123.6,136.8,136.8],"corners":[2,5],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.4,114,121.2,138,164.4,160.8,163.2,176.4,174],"y":[52.8,45.6,24,28.8,45.6,56.4,79.2,85.2,88.8],"corners":[2,4,7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,153.6,152.4,165.6,175.2,169.2,186,199.2,213.6,211.2],"y":[51.6,37.2,16.8,18,-1.2,-14.4,-21.6,-31.2,-30,-25.2],"corners":[5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162,142.8,128.4,118.8,112.8,94.8,112.8,133.2,128.4],"y":[51.6,44.4,28.8,27.6,-2.4,-7.2,-14.4,1.2,2.4],"corners":[3],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[3.6,-2.4,9.6,-3.6,-19.2,8.4,22.8,18],"y":[50.4,15.6,6,34.8,32.4,33.6,48,45.6],"corners":[2,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.2,13.2,0,19.2,19.2,38.4,51.6,54],"y":[54,78,79.2,58.8,38.4,26.4,3.6,8.4],"corners":[2,4,6],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[82.8,72,57.6,45.6,72,76.8,73.2,76.8,61.2,64.8],"y":[54,64.8,81.6,78,80.4,66,62.4,46.8,22.8,20.4],"corners":[],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,133.2,116.4,109.2,121.2,134.4,150,138,126,134.4,134.4],"y":[50.4,32.4,20.4,13.2,9.6,21.6,30,44.4,36,24,30],"corners":[3,6,9],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[165.6,163.2,146.4,135.6,162,169.2,181.2,159.6,138,139.2],"y":[55.2,68.4,73.2,58.8,69.6,69.6,70.8,79.2,93.6,88.8],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    },
    {
      "label": "",
      "paper": "plain",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[3.6,-14.4,-40.8,-31.2,-38.4,-45.6,-54,-69.6,-88.8,-86.4],"y":[50.4,34.8,39.6,24,4.8,7.2,2.4,13.2,20.4,16.8],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[46.8,52.8,57.6,40.8,22.8,12,27.6,42,58.8,57.6],"y":[55.2,68.4,103.2,97.2,94.8,90,88.8,94.8,93.6,98.4],"corners":[8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[87.6,99.6,117.6,121.2,96,74.4,86.4,102,97.2,102],"y":[51.6,43.2,45.6,63.6,49.2,48,36,26.4,12,9.6],"corners":[3,5,8],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.8,120,98.4,109.2,114,129.6,142.8,145.2,141.6],"y":[55.2,79.2,96,72,49.2,61.2,69.6,81.6,79.2],"corners":[7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162,134.4,132,128.4,97.2,92.4,96,110.4,108],"y":[51.6,52.8,31.2,40.8,33.6,28.8,1.2,-6,-2.4],"corners":[7],"grid":{"digits":12,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    }
  ]
}
