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
          "skeleton": {"x":[-1.4,-7,5.6,-8.4,-23.8,2.8,18.2,12.6],"y":[47.6,12.6,2.8,32.2,30.8,30.8,46.2,43.4],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[37.8,12.6,-4.2,11.2,16.8,14,33.6,47.6,50.4],"y":[51.8,72.8,77,61.6,42,36.4,23.8,1.4,5.6],"corners":[5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[78.4,70,54.6,39.2,51.8,68.6,72.8,68.6,71.4,57.4,60.2],"y":[51.8,58.8,78.4,75.6,77,77,67.2,60.2,42,21,18.2],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[121.8,127.4,105,116.2,126,145.6,134.4,121.8,128.8,130.2],"y":[47.6,28,12.6,7,15.4,28,42,35,22.4,26.6],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[161,158.2,140,131.6,158.2,169.4,176.4,156.8,133,134.4],"y":[51.8,67.2,70,56,67.2,65.8,68.6,75.6,91,86.8],"corners":[8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[0,-19.6,-44.8,-35,-43.4,-50.4,-57.4,-75.6,-93.8,-91],"y":[47.6,32.2,36.4,21,1.4,5.6,0,11.2,18.2,14],"corners":[8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[42,51.8,53.2,43.4,30.8,16.8,7,21,39.2,54.6,53.2],"y":[51.8,77,102.2,99.4,92.4,92.4,88.2,85.4,92.4,91,95.2],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[82.6,98,114.8,116.2,92.4,70,79.8,96.6,93.8,96.6],"y":[49,39.2,44.8,60.2,47.6,44.8,35,23.8,9.8,7],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[120.4,116.2,93.8,105,109.2,126,140,141.4,137.2],"y":[53.2,75.6,93.8,68.6,46.2,58.8,68.6,79.8,75.6],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[158.2,130.2,127.4,124.6,96.6,86.8,89.6,92.4,106.4,103.6],"y":[49,50.4,29.4,37.8,32.2,29.4,14,-4.2,-8.4,-4.2],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[0,0,18.2,28,43.4,44.8,61.6,49,49],"y":[47.6,28,1.4,14,1.4,-11.2,9.8,28,23.8],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[42,61.6,74.2,67.2,63,47.6,39.2,18.2,15.4,11.2],"y":[51.8,81.2,92.4,103.6,119,131.6,120.4,121.8,135.8,134.4],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,110.6,117.6,133,161,158.2,172.2,169.4],"y":[50.4,43.4,22.4,26.6,43.4,74.2,82.6,86.8],"corners":[2,4],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.2,148.4,148.4,165.2,170.8,166.6,184.8,198.8,210,207.2],"y":[49,37.8,14,14,-5.6,-15.4,-25.2,-33.6,-30.8,-28],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[158.2,138.6,124.6,114.8,110.6,92.4,105,126,130.2,126],"y":[50.4,42,26.6,25.2,-4.2,-9.8,-16.8,-7,2.8,0],"corners":[3,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[0,-5.6,5.6,-7,-22.4,5.6,18.2,14],"y":[47.6,14,4.2,33.6,30.8,32.2,46.2,44.8],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[39.2,7,-4.2,4.2,16.8,15.4,33.6,49,50.4],"y":[53.2,77,77,71.4,53.2,36.4,25.2,1.4,5.6],"corners":[5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[78.4,63,51.8,42,67.2,74.2,70,72.8,57.4,61.6],"y":[51.8,71.4,79.8,75.6,78.4,67.2,61.6,43.4,19.6,19.6],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[121.8,130.2,114.8,105,119,133,147,135.8,121.8,130.2,130.2],"y":[49,30.8,19.6,11.2,8.4,21,28,42,35,22.4,28],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162.4,158.2,141.4,131.6,149.8,161,170.8,177.8,148.4,141.4,134.4,135.8],"y":[53.2,68.6,71.4,56,63,68.6,67.2,68.6,81.2,88.2,91,86.8],"corners":[3,7,10],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[1.4,-14,-44.8,-33.6,-42,-50.4,-56,-72.8,-92.4,-89.6],"y":[49,33.6,37.8,18.2,2.8,5.6,0,11.2,18.2,14],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.4,53.2,54.6,43.4,30.8,16.8,7,22.4,39.2,56,54.6],"y":[53.2,78.4,103.6,99.4,92.4,92.4,88.2,86.8,92.4,91,96.6],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,96.6,114.8,117.6,92.4,71.4,82.6,98,93.8,98],"y":[50.4,40.6,44.8,61.6,47.6,46.2,35,23.8,9.8,8.4],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[121.8,116.2,95.2,106.4,110.6,126,141.4,141.4,138.6],"y":[53.2,77,93.8,68.6,47.6,58.8,70,79.8,77],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[159.6,130.2,128.8,123.2,92.4,89.6,92.4,106.4,105],"y":[50.4,50.4,29.4,39.2,30.8,28,0,-8.4,-4.2],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[1.4,1.4,19.6,28,43.4,46.2,63,50.4,50.4],"y":[49,29.4,1.4,14,4.2,-9.8,9.8,29.4,23.8],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.4,64.4,75.6,68.6,64.4,49,39.2,19.6,16.8,12.6],"y":[53.2,84,93.8,102.2,119,131.6,120.4,121.8,137.2,135.8],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,112,119,138.6,162.4,159.6,159.6,175,170.8],"y":[51.8,44.8,22.4,29.4,44.8,53.2,75.6,84,86.8],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.6,149.8,149.8,166.6,172.2,166.6,187.6,198.8,211.4,208.6],"y":[49,39.2,15.4,14,-4.2,-15.4,-25.2,-33.6,-30.8,-26.6],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[159.6,141.4,124.6,116.2,110.6,92.4,105,126,131.6,127.4],"y":[50.4,43.4,26.6,26.6,-4.2,-8.4,-15.4,-7,2.8,1.4],"corners":[3,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[1.4,-5.6,7,-5.6,-21,7,19.6,15.4],"y":[49,14,4.2,33.6,32.2,32.2,47.6,44.8],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[40.6,12.6,-2.8,16.8,16.8,33.6,50.4,51.8],"y":[53.2,75.6,78.4,57.4,36.4,28,2.8,7],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[79.8,60.2,53.2,42,49,68.6,75.6,70,74.2,57.4,63],"y":[51.8,77,81.2,77,77,79.8,67.2,61.6,46.2,18.2,19.6],"corners":[3,7,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.2,131.6,114.8,106.4,120.4,130.2,147,135.8,123.2,131.6,131.6],"y":[49,30.8,19.6,11.2,8.4,18.2,29.4,43.4,35,23.8,28],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162.4,162.4,145.6,133,158.2,169.4,179.2,165.2,152.6,135.8,137.2],"y":[53.2,64.4,72.8,57.4,67.2,68.6,68.6,75.6,79.8,92.4,86.8],"corners":[6,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[1.4,-14,-43.4,-32.2,-42,-49,-57.4,-70,-91,-88.2],"y":[49,33.6,39.2,18.2,2.8,5.6,1.4,11.2,19.6,15.4],"corners":[2,4,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.8,54.6,54.6,40.6,32.2,11.2,18.2,39.2,57.4,54.6],"y":[53.2,79.8,103.6,98,93.8,91,86.8,92.4,92.4,96.6],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.4,99.4,116.2,119,92.4,72.8,84,99.4,95.2,99.4],"y":[50.4,40.6,46.2,61.6,47.6,46.2,35,25.2,11.2,9.8],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[123.2,117.6,96.6,107.8,112,127.4,141.4,142.8,140],"y":[53.2,78.4,93.8,68.6,47.6,60.2,68.6,81.2,77],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[159.6,131.6,130.2,126,93.8,91,93.8,107.8,106.4],"y":[50.4,50.4,29.4,39.2,32.2,26.6,-1.4,-7,-2.8],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[1.4,2.8,21,28,43.4,47.6,63,51.8,51.8],"y":[49,28,2.8,14,7,-9.8,11.2,29.4,23.8],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.8,64.4,77,70,65.8,50.4,40.6,21,18.2,14],"y":[53.2,84,93.8,103.6,119,133,121.8,123.2,137.2,135.8],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.4,113.4,120.4,138.6,163.8,159.6,162.4,176.4,172.2],"y":[51.8,44.8,23.8,29.4,46.2,56,78.4,84,88.2],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,151.2,151.2,168,173.6,168,186.2,200.2,212.8,210],"y":[50.4,39.2,16.8,14,-5.6,-14,-23.8,-32.2,-30.8,-25.2],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[161,141.4,127.4,117.6,113.4,93.8,105,124.6,133,127.4],"y":[51.8,43.4,28,26.6,-1.4,-8.4,-15.4,-8.4,4.2,1.4],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[2.8,-4.2,8.4,-5.6,-21,8.4,21,16.8],"y":[50.4,15.4,5.6,35,32.2,33.6,47.6,44.8],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[42,12.6,-1.4,18.2,18.2,37.8,50.4,53.2],"y":[53.2,77,79.8,57.4,37.8,25.2,2.8,8.4],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[81.2,71.4,56,43.4,68.6,77,71.4,75.6,58.8,64.4],"y":[53.2,63,81.2,77,79.8,68.6,63,47.6,19.6,19.6],"corners":[6,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.6,131.6,114.8,107.8,120.4,131.6,148.4,138.6,124.6,133,133],"y":[50.4,30.8,19.6,12.6,8.4,19.6,29.4,43.4,36.4,23.8,29.4],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[163.8,162.4,145.6,134.4,161,172.2,180.6,155.4,137.2,138.6],"y":[54.6,67.2,72.8,57.4,68.6,68.6,70,79.8,92.4,88.2],"corners":[6,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[2.8,-12.6,-42,-32.2,-37.8,-47.6,-56,-71.4,-89.6,-88.2],"y":[50.4,35,39.2,21,4.2,7,1.4,12.6,19.6,15.4],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.8,54.6,56,44.8,36.4,12.6,19.6,42,58.8,56],"y":[53.2,77,103.6,100.8,95.2,92.4,86.8,93.8,92.4,98],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.4,102.2,117.6,119,100.8,74.2,84,100.8,96.6,100.8],"y":[50.4,40.6,47.6,61.6,50.4,47.6,36.4,25.2,12.6,9.8],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[124.6,119,98,106.4,112,134.4,144.2,144.2,141.4],"y":[54.6,78.4,95.2,75.6,47.6,64.4,71.4,81.2,78.4],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[161,133,130.2,131.6,119,93.8,92.4,93.8,109.2,106.4],"y":[51.8,51.8,32.2,36.4,40.6,32.2,28,1.4,-7,-2.8],"corners":[8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[2.8,4.2,21,30.8,47.6,50.4,64.4,51.8,51.8],"y":[50.4,29.4,2.8,15.4,2.8,-8.4,11.2,29.4,25.2],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[46.2,64.4,78.4,70,67.2,51.8,44.8,22.4,19.6,15.4],"y":[54.6,82.6,95.2,105,119,133,123.2,123.2,138.6,135.8],"corners":[2,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.8,114.8,121.8,138.6,165.2,161,163.8,176.4,173.6],"y":[53.2,44.8,23.8,29.4,46.2,57.4,79.8,84,88.2],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,152.6,152.6,165.2,175,169.4,189,200.2,214.2,211.4],"y":[51.8,37.8,16.8,18.2,-1.4,-14,-23.8,-32.2,-29.4,-25.2],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[161,141.4,130.2,119,114.8,95.2,106.4,127.4,133,128.8],"y":[51.8,43.4,29.4,26.6,0,-7,-14,-7,4.2,2.8],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[2.8,-2.8,9.8,-5.6,-18.2,11.2,22.4,18.2],"y":[50.4,14,7,36.4,32.2,35,49,46.2],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.4,14,-1.4,19.6,18.2,36.4,51.8,53.2],"y":[54.6,77,79.8,58.8,37.8,28,4.2,8.4],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[82.6,70,57.4,44.8,70,77,72.8,77,61.6,65.8],"y":[53.2,67.2,82.6,77,81.2,68.6,63,46.2,22.4,21],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,133,117.6,107.8,121.8,138.6,149.8,138.6,124.6,130.2,134.4,134.4],"y":[50.4,32.2,21,14,9.8,25.2,30.8,43.4,36.4,26.6,25.2,29.4],"corners":[3,8,10],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[165.2,162.4,145.6,134.4,152.6,162.4,182,155.4,138.6,138.6],"y":[54.6,70,72.8,58.8,64.4,70,70,81.2,93.8,88.2],"corners":[3],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[4.2,-12.6,-40.6,-30.8,-36.4,-46.2,-56,-68.6,-88.2,-86.8],"y":[50.4,35,39.2,22.4,5.6,7,2.8,12.6,21,16.8],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[46.2,53.2,57.4,39.2,18.2,11.2,26.6,40.6,60.2,57.4],"y":[54.6,70,103.6,96.6,93.8,89.6,88.2,93.8,93.8,98],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.8,100.8,119,120.4,98,75.6,88.2,102.2,98,102.2],"y":[51.8,42,47.6,63,50.4,47.6,35,26.6,12.6,9.8],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,120.4,99.4,109.2,113.4,124.6,142.8,145.6,142.8],"y":[54.6,78.4,95.2,71.4,49,57.4,70,82.6,78.4],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162.4,134.4,131.6,127.4,96.6,92.4,96.6,110.6,107.8],"y":[51.8,53.2,32.2,40.6,33.6,28,0,-5.6,-1.4],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[4.2,4.2,22.4,30.8,47.6,49,65.8,53.2,53.2],"y":[50.4,32.2,4.2,15.4,5.6,-8.4,11.2,30.8,25.2],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[46.2,64.4,78.4,71.4,68.6,51.8,46.2,25.2,21,16.8],"y":[54.6,81.2,95.2,105,120.4,134.4,124.6,123.2,138.6,137.2],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.8,116.2,121.8,144.2,156.8,166.6,162.4,163.8,177.8,175],"y":[53.2,46.2,23.8,32.2,42,46.2,56,78.4,85.4,89.6],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[127.4,152.6,152.6,169.4,176.4,170.8,186.2,201.6,214.2,212.8],"y":[51.8,40.6,16.8,16.8,-2.8,-12.6,-21,-30.8,-29.4,-25.2],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[162.4,141.4,130.2,119,116.2,96.6,106.4,127.4,134.4,130.2],"y":[53.2,43.4,29.4,28,1.4,-7,-14,-7,5.6,2.8],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[4.2,-1.4,9.8,-2.8,-18.2,9.8,23.8,18.2],"y":[50.4,15.4,7,36.4,33.6,35,49,46.2],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[43.4,15.4,0,21,19.6,39.2,53.2,56],"y":[54.6,78.4,79.8,58.8,39.2,26.6,4.2,8.4],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[82.6,70,57.4,46.2,70,78.4,72.8,78.4,63,65.8],"y":[54.6,70,82.6,78.4,81.2,70,64.4,47.6,23.8,21],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[127.4,134.4,120.4,109.2,121.8,135.8,151.2,140,127.4,134.4,135.8],"y":[51.8,33.6,22.4,14,9.8,22.4,30.8,44.8,37.8,25.2,30.8],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[166.6,163.8,147,135.8,155.4,166.6,182,169.4,159.6,138.6,140],"y":[56,70,74.2,58.8,65.8,71.4,70,77,79.8,93.8,89.6],"corners":[3,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[5.6,-12.6,-40.6,-29.4,-36.4,-44.8,-53.2,-68.6,-88.2,-85.4],"y":[50.4,35,40.6,21,5.6,8.4,2.8,14,21,16.8],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[47.6,57.4,58.8,46.2,36.4,15.4,19.6,44.8,60.2,58.8],"y":[56,79.8,105,102.2,95.2,93.8,88.2,95.2,93.8,98],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[88.2,103.6,120.4,121.8,98,75.6,84,102.2,98,103.6],"y":[51.8,42,49,64.4,50.4,49,39.2,26.6,12.6,11.2],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[126,121.8,100.8,107.8,114.8,133,145.6,147,142.8],"y":[56,78.4,96.6,78.4,49,63,72.8,82.6,78.4],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[163.8,134.4,133,128.8,98,93.8,95.2,99.4,112,109.2],"y":[51.8,53.2,32.2,42,33.6,32.2,11.2,-2.8,-5.6,-1.4],"corners":[8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[5.6,5.6,23.8,33.6,50.4,51.8,67.2,54.6,54.6],"y":[50.4,32.2,4.2,16.8,2.8,-7,11.2,30.8,26.6],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[47.6,67.2,79.8,72.8,68.6,53.2,43.4,23.8,21,16.8],"y":[56,84,96.6,106.4,121.8,134.4,123.2,124.6,140,137.2],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[88.2,116.2,123.2,144.2,166.6,162.4,166.6,179.2,176.4],"y":[53.2,47.6,25.2,32.2,47.6,64.4,82.6,85.4,89.6],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[128.8,154,154,170.8,176.4,172.2,190.4,204.4,215.6,214.2],"y":[51.8,42,18.2,16.8,-2.8,-12.6,-22.4,-30.8,-28,-23.8],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[163.8,142.8,131.6,120.4,117.6,96.6,107.8,127.4,135.8,131.6],"y":[53.2,44.8,30.8,28,1.4,-7,-12.6,-7,5.6,2.8],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[5.6,0,11.2,-1.4,-16.8,9.8,25.2,19.6],"y":[51.8,16.8,7,36.4,33.6,35,49,47.6],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[44.8,16.8,1.4,21,21,40.6,54.6,56],"y":[56,78.4,81.2,60.2,40.6,26.6,4.2,9.8],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[84,68.6,58.8,46.2,72.8,79.8,75.6,78.4,65.8,63,67.2],"y":[54.6,74.2,84,78.4,81.2,71.4,64.4,46.2,28,21,22.4],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[127.4,134.4,112,123.2,134.4,152.6,140,127.4,135.8,135.8],"y":[51.8,32.2,16.8,11.2,21,32.2,44.8,37.8,26.6,30.8],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[168,163.8,147,137.2,155.4,166.6,183.4,163.8,155.4,140,141.4],"y":[56,71.4,74.2,60.2,65.8,71.4,71.4,79.8,82.6,95.2,89.6],"corners":[3,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[7,-9.8,-39.2,-28,-35,-44.8,-53.2,-67.2,-86.8,-84],"y":[51.8,36.4,40.6,22.4,7,8.4,4.2,14,22.4,16.8],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[49,58.8,58.8,44.8,39.2,15.4,22.4,44.8,61.6,60.2],"y":[56,81.2,106.4,100.8,96.6,93.8,89.6,95.2,95.2,99.4],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[89.6,102.2,120.4,123.2,98,77,88.2,103.6,99.4,103.6],"y":[53.2,43.4,47.6,64.4,50.4,49,37.8,28,14,11.2],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[127.4,123.2,102.2,109.2,116.2,141.4,147,148.4,144.2],"y":[56,78.4,96.6,78.4,50.4,68.6,74.2,84,79.8],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[165.2,135.8,134.4,128.8,99.4,95.2,98,112,110.6],"y":[53.2,53.2,33.6,42,35,30.8,2.8,-5.6,-1.4],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[7,7,25.2,33.6,50.4,51.8,67.2,56,56],"y":[51.8,32.2,5.6,16.8,5.6,-7,11.2,32.2,26.6],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[49,68.6,81.2,74.2,70,54.6,47.6,28,22.4,18.2],"y":[56,85.4,96.6,105,121.8,135.8,126,124.6,140,138.6],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[89.6,117.6,124.6,138.6,168,165.2,165.2,180.6,176.4],"y":[54.6,47.6,26.6,29.4,47.6,56,78.4,86.8,91],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[128.8,155.4,155.4,172.2,177.8,172.2,193.2,203,217,214.2],"y":[53.2,42,18.2,16.8,-4.2,-11.2,-22.4,-29.4,-28,-23.8],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[165.2,145.6,131.6,121.8,117.6,98,110.6,131.6,137.2,133],"y":[53.2,46.2,30.8,29.4,1.4,-5.6,-12.6,-4.2,7,4.2],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[7,0,12.6,-1.4,-15.4,12.6,25.2,21],"y":[51.8,18.2,8.4,37.8,35,36.4,50.4,49],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[46.2,16.8,2.8,22.4,22.4,40.6,56,57.4],"y":[56,79.8,81.2,61.6,40.6,29.4,5.6,9.8],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[85.4,74.2,60.2,49,74.2,79.8,75.6,79.8,64.4,68.6],"y":[56,68.6,84,79.8,82.6,68.6,65.8,46.2,25.2,22.4],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[128.8,137.2,120.4,112,124.6,137.2,152.6,141.4,128.8,137.2,137.2],"y":[53.2,35,22.4,15.4,11.2,22.4,32.2,46.2,37.8,26.6,32.2],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[168,168,151.2,138.6,166.6,179.2,184.8,159.6,141.4,142.8],"y":[56,67.2,75.6,60.2,71.4,70,72.8,82.6,95.2,89.6],"corners":[6,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[7,-11.2,-37.8,-28,-33.6,-43.4,-51.8,-64.4,-85.4,-82.6],"y":[51.8,36.4,42,26.6,7,9.8,4.2,14,22.4,18.2],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[50.4,60.2,60.2,50.4,37.8,23.8,14,28,46.2,63,60.2],"y":[56,82.6,106.4,103.6,96.6,96.6,92.4,89.6,96.6,95.2,99.4],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[91,103.6,121.8,123.2,106.4,78.4,88.2,105,100.8,105],"y":[53.2,44.8,49,64.4,53.2,50.4,39.2,28,14,12.6],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[128.8,123.2,102.2,113.4,117.6,134.4,147,148.4,145.6],"y":[57.4,81.2,98,71.4,50.4,64.4,71.4,84,81.2],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[165.2,140,133,137.2,130.2,107.8,95.2,98,100.8,113.4,112],"y":[53.2,56,40.6,33.6,43.4,37.8,33.6,11.2,-1.4,-4.2,0],"corners":[6,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[8.4,8.4,26.6,35,51.8,53.2,68.6,57.4,56],"y":[53.2,32.2,5.6,18.2,5.6,-5.6,12.6,32.2,28],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[50.4,71.4,82.6,75.6,70,54.6,46.2,26.6,23.8,19.6],"y":[57.4,88.2,96.6,106.4,124.6,135.8,124.6,126,141.4,138.6],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[91,117.6,126,144.2,169.4,165.2,168,182,177.8],"y":[54.6,49,26.6,32.2,49,58.8,81.2,86.8,91],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[130.2,155.4,156.8,172.2,179.2,173.6,197.4,205.8,218.4,215.6],"y":[53.2,43.4,19.6,18.2,0,-11.2,-23.8,-29.4,-28,-22.4],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[166.6,148.4,131.6,123.2,119,99.4,110.6,131.6,138.6,133],"y":[54.6,47.6,30.8,29.4,2.8,-5.6,-12.6,-4.2,7,4.2],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[7,1.4,14,0,-14,14,26.6,22.4],"y":[53.2,18.2,8.4,37.8,35,36.4,51.8,49],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[47.6,18.2,4.2,23.8,23.8,43.4,56,58.8],"y":[57.4,79.8,82.6,60.2,40.6,28,5.6,11.2],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[86.8,78.4,64.4,49,74.2,82.6,77,81.2,64.4,70],"y":[56,64.4,84,79.8,82.6,74.2,65.8,50.4,22.4,23.8],"corners":[3,6,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[130.2,137.2,120.4,113.4,127.4,138.6,154,144.2,130.2,138.6,138.6],"y":[53.2,33.6,22.4,15.4,12.6,23.8,32.2,46.2,39.2,26.6,32.2],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[169.4,168,152.6,138.6,155.4,168,184.8,177.8,163.8,142.8,144.2],"y":[57.4,70,77,61.6,65.8,72.8,71.4,77,81.2,95.2,91],"corners":[3,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[8.4,-7,-36.4,-26.6,-33.6,-42,-49,-67.2,-84,-82.6],"y":[53.2,37.8,42,23.8,7,9.8,4.2,16.8,22.4,18.2],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[50.4,58.8,61.6,44.8,25.2,15.4,29.4,46.2,64.4,61.6],"y":[57.4,75.6,106.4,99.4,96.6,92.4,91,96.6,96.6,100.8],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[91,106.4,123.2,126,99.4,79.8,89.6,106.4,102.2,106.4],"y":[54.6,44.8,50.4,65.8,51.8,50.4,39.2,28,15.4,12.6],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[130.2,124.6,103.6,112,117.6,130.2,148.4,149.8,147],"y":[57.4,81.2,98,78.4,50.4,60.2,74.2,85.4,81.2],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[166.6,137.2,137.2,133,107.8,96.6,98,100.8,114.8,112],"y":[54.6,54.6,33.6,43.4,37.8,35,19.6,1.4,-4.2,1.4],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[8.4,9.8,26.6,36.4,53.2,54.6,70,57.4,57.4],"y":[53.2,32.2,7,18.2,5.6,-5.6,14,33.6,28],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[51.8,71.4,84,75.6,72.8,56,49,29.4,25.2,19.6],"y":[57.4,88.2,98,109.2,123.2,137.2,126,126,141.4,140],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[92.4,120.4,126,142.8,170.8,166.6,168,182,179.2],"y":[56,49,26.6,32.2,49,60.2,81.2,88.2,92.4],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[131.6,156.8,158.2,175,180.6,175,201.6,208.6,219.8,217],"y":[54.6,43.4,19.6,18.2,-1.4,-9.8,-25.2,-29.4,-26.6,-22.4],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[166.6,148.4,134.4,124.6,120.4,100.8,112,133,138.6,134.4],"y":[54.6,47.6,32.2,29.4,2.8,-4.2,-11.2,-4.2,7,5.6],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[8.4,2.8,15.4,1.4,-14,14,28,23.8],"y":[53.2,18.2,9.8,37.8,36.4,36.4,51.8,49],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[49,22.4,5.6,23.8,23.8,43.4,57.4,58.8],"y":[57.4,78.4,82.6,64.4,42,29.4,7,11.2],"corners":[4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[88.2,77,63,50.4,72.8,84,78.4,82.6,67.2,71.4],"y":[57.4,68.6,85.4,81.2,84,75.6,65.8,49,26.6,23.8],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[131.6,137.2,114.8,127.4,135.8,155.4,144.2,131.6,140,140],"y":[53.2,33.6,18.2,12.6,21,33.6,47.6,39.2,28,32.2],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[170.8,168,151.2,141.4,168,176.4,186.2,161,144.2,144.2],"y":[58.8,72.8,75.6,61.6,72.8,72.8,74.2,84,96.6,91],"corners":[],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[9.8,-9.8,-35,-25.2,-32.2,-40.6,-49,-63,-82.6,-81.2],"y":[53.2,37.8,43.4,26.6,8.4,9.8,5.6,15.4,23.8,19.6],"corners":[8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[51.8,61.6,63,51.8,42,28,16.8,29.4,47.6,65.8,63],"y":[57.4,81.2,107.8,105,98,98,93.8,91,98,96.6,100.8],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[92.4,109.2,124.6,126,103.6,81.2,93.8,107.8,103.6,107.8],"y":[54.6,44.8,51.8,65.8,53.2,50.4,37.8,29.4,15.4,12.6],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[131.6,123.2,103.6,114.8,119,133,148.4,151.2,148.4],"y":[58.8,85.4,98,75.6,51.8,63,72.8,85.4,81.2],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[168,140,137.2,133,102.2,98,102.2,116.2,113.4],"y":[54.6,56,35,44.8,36.4,30.8,2.8,-2.8,1.4],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[9.8,9.8,28,36.4,53.2,54.6,71.4,58.8,58.8],"y":[53.2,35,7,19.6,8.4,-5.6,15.4,33.6,28],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[51.8,71.4,84,77,72.8,57.4,47.6,28,26.6,21],"y":[57.4,86.8,98,110.6,126,137.2,126,127.4,141.4,140],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[92.4,121.8,127.4,145.6,172.2,168,169.4,183.4,179.2],"y":[56,49,28,33.6,50.4,58.8,82.6,88.2,92.4],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[133,158.2,158.2,175,182,176.4,197.4,207.2,219.8,218.4],"y":[54.6,43.4,19.6,19.6,0,-9.8,-21,-28,-26.6,-22.4],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[168,147,135.8,124.6,121.8,102.2,114.8,135.8,140,135.8],"y":[56,46.2,32.2,30.8,4.2,-4.2,-11.2,-1.4,8.4,5.6],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[9.8,4.2,15.4,2.8,-12.6,15.4,29.4,25.2],"y":[54.6,18.2,9.8,39.2,36.4,37.8,51.8,50.4],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[49,23.8,5.6,26.6,25.2,44.8,58.8,60.2],"y":[57.4,79.8,84,61.6,42,30.8,7,12.6],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[88.2,77,63,50.4,75.6,84,79.8,82.6,67.2,72.8],"y":[57.4,71.4,85.4,81.2,84,72.8,67.2,49,25.2,25.2],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[133,140,127.4,114.8,128.8,142.8,156.8,145.6,133,140,140],"y":[54.6,36.4,26.6,16.8,14,26.6,33.6,47.6,40.6,28,33.6],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[170.8,170.8,154,141.4,168,179.2,187.6,161,149.8,144.2,145.6],"y":[58.8,70,77,61.6,72.8,72.8,74.2,85.4,93.8,96.6,92.4],"corners":[6,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[11.2,-5.6,-35,-23.8,-30.8,-39.2,-47.6,-60.2,-82.6,-79.8],"y":[54.6,39.2,43.4,25.2,8.4,11.2,5.6,15.4,23.8,19.6],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[53.2,63,64.4,50.4,42,25.2,18.2,33.6,47.6,65.8,64.4],"y":[58.8,82.6,109.2,103.6,98,98,93.8,92.4,98,96.6,102.2],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[93.8,112,126,127.4,103.6,81.2,93.8,109.2,103.6,107.8],"y":[54.6,44.8,53.2,67.2,53.2,51.8,39.2,29.4,16.8,14],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[131.6,126,105,114.8,120.4,131.6,149.8,152.6,148.4],"y":[58.8,84,99.4,78.4,53.2,61.6,74.2,85.4,82.6],"corners":[7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[169.4,140,138.6,134.4,102.2,99.4,102.2,117.6,114.8],"y":[56,56,35,44.8,36.4,32.2,4.2,-2.8,2.8],"corners":[7],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[11.2,11.2,29.4,36.4,53.2,56,72.8,60.2,60.2],"y":[54.6,36.4,7,19.6,11.2,-4.2,15.4,35,29.4],"corners":[2,5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[53.2,71.4,85.4,78.4,74.2,58.8,53.2,32.2,28,22.4],"y":[58.8,85.4,99.4,109.2,124.6,137.2,128.8,127.4,142.8,140],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[93.8,121.8,128.8,148.4,172.2,169.4,170.8,184.8,182],"y":[57.4,50.4,28,35,50.4,60.2,82.6,89.6,92.4],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[134.4,159.6,159.6,176.4,182,177.8,194.6,210,221.2,219.8],"y":[54.6,44.8,21,19.6,0,-9.8,-18.2,-28,-25.2,-21],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[169.4,148.4,137.2,126,121.8,103.6,113.4,134.4,141.4,137.2],"y":[56,47.6,33.6,30.8,2.8,-2.8,-9.8,-2.8,9.8,7],"corners":[3,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[11.2,4.2,16.8,4.2,-11.2,15.4,30.8,25.2],"y":[54.6,21,11.2,39.2,37.8,37.8,53.2,50.4],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[50.4,21,7,26.6,26.6,44.8,60.2,61.6],"y":[58.8,82.6,84,63,43.4,30.8,8.4,12.6],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[89.6,72.8,61.6,53.2,77,85.4,79.8,84,68.6,72.8],"y":[57.4,79.8,86.8,81.2,85.4,74.2,67.2,49,26.6,25.2],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[133,140,117.6,128.8,140,158.2,145.6,133,141.4,141.4],"y":[54.6,35,19.6,14,23.8,35,49,40.6,29.4,33.6],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[172.2,172.2,155.4,142.8,168,180.6,187.6,166.6,145.6,147],"y":[60.2,71.4,78.4,63,72.8,74.2,75.6,84,98,93.8],"corners":[8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[12.6,-5.6,-33.6,-22.4,-32.2,-37.8,-46.2,-60.2,-81.2,-78.4],"y":[54.6,39.2,44.8,22.4,8.4,11.2,7,16.8,25.2,21],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[54.6,64.4,64.4,51.8,43.4,29.4,19.6,33.6,47.6,67.2,65.8],"y":[58.8,84,109.2,105,99.4,99.4,95.2,92.4,98,98,102.2],"corners":[2,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[95.2,110.6,127.4,127.4,110.6,82.6,93.8,109.2,105,109.2],"y":[56,46.2,53.2,67.2,56,51.8,40.6,30.8,16.8,14],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[133,128.8,106.4,114.8,121.8,144.2,152.6,154,149.8],"y":[60.2,81.2,100.8,81.2,53.2,70,77,86.8,82.6],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[170.8,141.4,140,137.2,113.4,99.4,102.2,103.6,117.6,116.2],"y":[56,57.4,36.4,44.8,40.6,36.4,18.2,2.8,-1.4,2.8],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[12.6,12.6,30.8,37.8,54.6,57.4,72.8,64.4,60.2],"y":[54.6,35,8.4,19.6,12.6,-4.2,15.4,33.6,29.4],"corners":[2,5],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[54.6,72.8,86.8,78.4,75.6,60.2,50.4,30.8,28,23.8],"y":[58.8,86.8,99.4,112,126,138.6,127.4,128.8,142.8,141.4],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[95.2,123.2,130.2,149.8,173.6,169.4,172.2,186.2,182],"y":[57.4,50.4,29.4,35,51.8,63,84,89.6,93.8],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[134.4,161,161,177.8,183.4,177.8,198.8,208.6,222.6,219.8],"y":[56,44.8,21,21,1.4,-8.4,-19.6,-26.6,-25.2,-21],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[170.8,151.2,137.2,127.4,123.2,103.6,116.2,135.8,142.8,138.6],"y":[57.4,49,33.6,32.2,4.2,-2.8,-9.8,-1.4,9.8,7],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[12.6,5.6,18.2,4.2,-9.8,18.2,30.8,26.6],"y":[56,21,11.2,40.6,37.8,39.2,53.2,51.8],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[51.8,19.6,8.4,28,28,46.2,61.6,63],"y":[60.2,84,84,64.4,43.4,32.2,8.4,12.6],"corners":[2,4,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[91,79.8,67.2,53.2,77,86.8,81.2,85.4,70,74.2],"y":[58.8,71.4,86.8,82.6,85.4,75.6,68.6,50.4,28,26.6],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[134.4,141.4,119,124.6,134.4,148.4,158.2,147,134.4,142.8,142.8],"y":[56,36.4,21,15.4,16.8,30.8,36.4,49,40.6,29.4,35],"corners":[9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[173.6,172.2,155.4,144.2,169.4,180.6,190.4,162.4,158.2,147,148.4],"y":[60.2,72.8,78.4,63,74.2,74.2,75.6,86.8,91,98,93.8],"corners":[6,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[12.6,-2.8,-32.2,-21,-30.8,-37.8,-44.8,-60.2,-79.8,-77],"y":[54.6,40.6,44.8,23.8,9.8,12.6,7,18.2,25.2,21],"corners":[2,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[54.6,63,65.8,47.6,29.4,19.6,35,51.8,68.6,65.8],"y":[60.2,78.4,109.2,100.8,99.4,95.2,93.8,99.4,98,102.2],"corners":[5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[96.6,109.2,126,130.2,105,84,93.8,110.6,106.4,110.6],"y":[56,47.6,50.4,68.6,54.6,53.2,42,30.8,16.8,15.4],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[134.4,128.8,107.8,116.2,121.8,142.8,154,154,151.2],"y":[60.2,84,100.8,81.2,53.2,68.6,78.4,86.8,84],"corners":[4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[170.8,142.8,140,142.8,130.2,109.2,100.8,102.2,105,119,117.6],"y":[57.4,57.4,39.2,40.6,46.2,39.2,37.8,26.6,4.2,-1.4,2.8],"corners":[6,9],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[14,12.6,32.2,40.6,57.4,60.2,74.2,61.6,61.6],"y":[56,37.8,8.4,21,8.4,-2.8,18.2,35,30.8],"corners":[2,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[56,74.2,88.2,81.2,75.6,60.2,51.8,32.2,29.4,25.2],"y":[60.2,88.2,100.8,109.2,127.4,138.6,127.4,128.8,144.2,142.8],"corners":[2,5,7,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[96.6,124.6,131.6,151.2,175,170.8,172.2,186.2,183.4],"y":[58.8,50.4,29.4,36.4,51.8,61.6,82.6,91,93.8],"corners":[2,4,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[135.8,162.4,162.4,179.2,184.8,179.2,201.6,211.4,224,221.2],"y":[57.4,44.8,22.4,21,2.8,-8.4,-19.6,-26.6,-23.8,-19.6],"corners":[2,5,8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[172.2,152.6,138.6,128.8,124.6,105,114.8,134.4,144.2,140],"y":[57.4,50.4,35,32.2,5.6,-1.4,-8.4,-2.8,9.8,8.4],"corners":[3,5,8],"grid":{"digits":14,"exponent":-1}},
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
          "skeleton": {"x":[12.6,7,19.6,5.6,-8.4,21,32.2,28],"y":[56,21,11.2,42,37.8,40.6,54.6,51.8],"corners":[2,6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[51.8,26.6,9.8,26.6,30.8,28,47.6,61.6,64.4],"y":[60.2,81.2,85.4,68.6,50.4,44.8,32.2,9.8,14],"corners":[5,7],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[92.4,78.4,65.8,54.6,78.4,88.2,82.6,86.8,71.4,75.6],"y":[58.8,75.6,88.2,82.6,86.8,77,68.6,51.8,28,26.6],"corners":[6],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[135.8,142.8,127.4,119,131.6,144.2,159.6,149.8,135.8,144.2,144.2],"y":[56,37.8,26.6,18.2,15.4,26.6,36.4,49,43.4,29.4,35],"corners":[3,6,9],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[175,173.6,158.2,145.6,173.6,183.4,190.4,170.8,148.4,149.8],"y":[60.2,72.8,79.8,64.4,75.6,74.2,77,84,99.4,93.8],"corners":[8],"grid":{"digits":14,"exponent":-1}},
          "fit": {"method":"bounded","tolerance":1,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":1}
        }
      ]
    }
  ]
}
