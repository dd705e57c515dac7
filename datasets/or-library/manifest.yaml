spanset: 1
name: or-library
title: The DCMST files of the OR-Library
description: The 125 published CRD, SYM, STR, SHRD and RAND files for which values are published, with bounds 2 to 5.
authors: [The spanset contributors]
date: 2026-12-24
references:
  - text: M. Krishnamoorthy, A. T. Ernst and Y. M. Sharaiha. Comparison of algorithms for the degree constrained minimum
      spanning tree. Journal of Heuristics 7 (2001).
  - text: A. Volgenant. A Lagrangean approach to the degree-constrained minimum spanning tree problem.
      European Journal of Operational Research 39 (1989), 325-331.

# The files are their authors', and do not come with spanset. To build this set, copy this manifest into the folder
# that holds them.
fidelity: identical
certify: {problems: [dcmst], bounds: 2..5}
sets:
  - import:
      - {path: crd100, sha256: f70828e70ae43794bbef457941ac10c10c242ab1d5cb198a72c4da722476e7a9}
      - {path: crd101, sha256: 7e15f3e8d3d836595b2b9329084245faeb0079a9b44c21ff36ea8a67aa31e685}
      - {path: crd102, sha256: 8ecfc7010a0ab0cf831cffe4175b50a2ede5078367f34eadd1cdb22881006c25}
      - {path: crd103, sha256: 2469e7c50868a656f266882039beca1d85e36e38d7d3e148cd647b0745c893a1}
      - {path: crd104, sha256: 358aac17af2f5a46633f4025ca9721606ef2d8e8a76779afa4a8223611744a5f}
      - {path: crd105, sha256: 4daa30bedd9e2fe970c040e115c4cd4b4217d9fd593dce8299e1c0ac95e1589c}
      - {path: crd106, sha256: 6ff28bd21051093952fe89d694cb19f9a670cee7aa288702d2a3952826f8b042}
      - {path: crd107, sha256: e861be70bcce8c4203a0b15e45824e3c3d99ff95f3d1b9359de9a4437dda4a74}
      - {path: crd108, sha256: 31d345b883a2ecf483b16943b17a67becb7924df9d14203c6346292b614417c4}
      - {path: crd109, sha256: 1eb26697671955c634b77dde94b52db4afcedcc2bf67a362b8df000f72ff9599}
      - {path: crd300, sha256: 3cc8260def4e488d82a0281d6616b0be1fe5dd273c8162e485576df0f4370a87}
      - {path: crd301, sha256: 6bedba892f43c708c2276ac01f26d0ff7e6297181b490dcd3a1a557100c80be2}
      - {path: crd302, sha256: e5164ba61cc0c1fa81cc88ecb28c28861826062d5aa7f98f0d1bdb3ff186ff6a}
      - {path: crd303, sha256: e0f936a0ed5c103b2825fd2a6f9d2f2ae27a270f7656296ed898638c94c3e9de}
      - {path: crd304, sha256: 4d192e2b91bd7ff0a1b12e0f3bbebd195b51840803ae2382ddabbeb90d524d3c}
      - {path: crd305, sha256: d6d6ec3b81eafe08dbf32bbac7e79dedb321eb6987be92be7d223d46c331d326}
      - {path: crd306, sha256: d33a830147dff521d3a01dc3a3d8ee564bfe9efc24a48bd695b80377e1cc87d1}
      - {path: crd307, sha256: 28e16a7a492ea8fcbac8316c02c76834d88bad8a518d646a64c5fc31424ecf96}
      - {path: crd308, sha256: 7dc289f0d94b67782e07f8d42e8a50a95db70ab8b3fa0da8a5f9460fe070729c}
      - {path: crd309, sha256: d56535df4f0914d78689ab4de3d9c6fb131ce9111bc9ad497db7d59faec4970d}
      - {path: crd500, sha256: c27376c3eae30117e7099cff15743c3d7dfe1b92a189b5f7a8d507ebd43ac86d}
      - {path: crd501, sha256: e5366ec0c66a5edf38f57d5179048b72791d097d6efc7b84f7d9634fc5f8d270}
      - {path: crd502, sha256: f499f5f79931357ae04c925a802e6f6c2c670246b7980d59a5a6a4170e6ad31c}
      - {path: crd503, sha256: d03523a0a8e9eccc2170d69d446642fc9615538e4fd3602907e08b4e156e2c31}
      - {path: crd504, sha256: 7b0c565c0d8841c55bec0e88e983ab7a88b78c7ff971666b82844e338e72887b}
      - {path: crd505, sha256: 7d42e8b092c9498c0af8c7f4fa9d435c13b5343c71ba0f2bca2953376226bbb6}
      - {path: crd506, sha256: d0316bc0973290cee8700922917d60059c6bb5dcd2a33abe4e31c582cc00200a}
      - {path: crd507, sha256: 1db7fe150fdcc59b4079da25e11236d2b8a826532d512295f65fd24d8dffc54d}
      - {path: crd508, sha256: f482d18f734c850fefbdb4d27b410aac3d397be6d3f83887feeddeb21da5514b}
      - {path: crd509, sha256: 591d8cfae7dc08445d23ab488a9a75c6c5544c6e0f70eeb9db054c900bd838f7}
      - {path: crd700, sha256: 0746055f605f6436971e154a5dad12f28ed3d1c42a0d9dcedfa0858a1102016e}
      - {path: crd701, sha256: 387b97ffee94e8424cc7031b477a73bae66beb1c5af43706ffe80a54bf698acb}
      - {path: crd702, sha256: eeb226d2f61de59da86fb96c68d6615f752ed3d21ae42b22009c872cf085ee3a}
      - {path: crd703, sha256: b50c35a5ea310e320552c098a95f7f8d49538112cc9b9cb640b346753d8dd53d}
      - {path: crd704, sha256: cc785d086f02dc716624d0ce3aa1fda7be7438ef7536a48af539968305c03de0}
      - {path: crd705, sha256: 81175009bfa13ba28432acdd3d6e6b41fc842a273d4e08a32772164d3a614101}
      - {path: crd706, sha256: ed2d03d7307d2e5c613448cea57905f36e119e488568413ea6c8e2d53827a189}
      - {path: crd707, sha256: 61d10e89a9db170f97f19e29247886d85a6fb2250370bb4b7c265fef2e17c4c1}
      - {path: crd708, sha256: f176582d2f99eeafe32463401f300edd4cfe990ca6e2af3596f7f13dc32c6fe7}
      - {path: crd709, sha256: b412d6a0a6a4bc7e1c25d604bf5d2e6d854370659fe75dd3c848b2fc4ba7a23a}
      - {path: rand200, sha256: 1fab82321e0034b30f5abf4ee0a86891ac4e2dda470c654e54b6852eab4cb6c4}
      - {path: rand300, sha256: 255ff19b189b2b73c0e71cc52a9ea190752261e7803e3d788434522e13474b3b}
      - {path: shrd1000, sha256: 31ea1cbad5173be7076391e8841c45eda4246bd00212791cfa080b93e005406e}
      - {path: shrd150, sha256: 2f2faef2fe2503f7026692557d9729959775d9cbc85d59525ca0e79d652a7d7a}
      - {path: shrd1500, sha256: 0b55a16c5a8c805b298344212651ce45beef4ee31f05f547cbdd056f44f019e6}
      - {path: shrd159, sha256: c3c9aa130a522ce71ea4e6fb05ed964184fb8ddbc20af21a3b431e1a6c95404c}
      - {path: shrd200, sha256: 7fa348972512108a95b21817b634f9c2d57fac0337de406c3affaef1c19d6218}
      - {path: shrd209, sha256: f37d5843dbadad0f993fe74c3c328bedc3d1380bf81dfa634e49ea3a3ac7ee35}
      - {path: shrd258, sha256: ca34f52d54acce23a4a55e02bc5d50d12777b7c8ccff922c88e630b82508529b}
      - {path: shrd259, sha256: 7736bae3c1d6fe5667d83cb4ae6ae040b56494dfc0de05c306c4d4830276ed5d}
      - {path: shrd300, sha256: 20219b7db2d7f2f4b314bc5937436ebb9a2a45cf1044eec1e9f46a6deea69b9d}
      - {path: shrd309, sha256: ce98c3a23e45fd21bdf5a543fc925f82629e8feb69289e89d628c2ec2579c705}
      - {path: str1000, sha256: 9e35c997c9b712cadc978b20449d6eb3b40f2dd71d86f9fa9f519c8653315e11}
      - {path: str1001, sha256: 9e35c997c9b712cadc978b20449d6eb3b40f2dd71d86f9fa9f519c8653315e11}
      - {path: str1002, sha256: 6e452c17f71853f00c0eaacaaba47a4b958461dc57c4821dca69fc584513cfc7}
      - {path: str1003, sha256: 6e452c17f71853f00c0eaacaaba47a4b958461dc57c4821dca69fc584513cfc7}
      - {path: str1004, sha256: b0ecf383f532e621aba19b12b006ec07169bf03ced8b98e1b767496a513cdbb4}
      - {path: str1005, sha256: b0ecf383f532e621aba19b12b006ec07169bf03ced8b98e1b767496a513cdbb4}
      - {path: str1006, sha256: 7bc4071d663ef2dc0918580731a6b4d602084560763891f752467bad689568dc}
      - {path: str1007, sha256: 7bc4071d663ef2dc0918580731a6b4d602084560763891f752467bad689568dc}
      - {path: str1008, sha256: a6872198e52477c559326e8bb4a2687ab1ffcd816892fe6a72a97ad3626a5695}
      - {path: str1009, sha256: d601bd450a9605507272874300b77bb4556a5d5f75eb46bdae927b17b3441e20}
      - {path: str1500, sha256: fcc7c10d6f14701de1c3ab0a590642c98a53b1e178d51738a8ae89edcedc65ad}
      - {path: str1508, sha256: 9d28fdce516cb03aa6dcf2ccb7efa5ddd1d706b8219ea41bae6ebc8a6f880ed9}
      - {path: str2008, sha256: 4c11fac0ea3322c175a3f2e462c2a033397fcbd8a20e95e381fc1a22fafb11c5}
      - {path: str300, sha256: fee27e8927f71a76883abb5f436faeb43238a1de06ac05a53707195232488143}
      - {path: str301, sha256: adb3db6bd4657476a393c713a9ff7aeca65bb9ab918f7d9e139ea810aafb44ae}
      - {path: str302, sha256: 9f76b0cd63be2f9b97b5b2fb0659f1a089c1320b99d33c3015ed21ebb45d1e51}
      - {path: str303, sha256: 5af973d22fd91f6fcefa50ef69ed9e9835ae4cbe57e4517f6c6ada7453dbf712}
      - {path: str304, sha256: fcb3ea3beb865df56b15c6a5fb74ba7a476563586f2b3aa432bb246aefbff20d}
      - {path: str305, sha256: aacbb254ea8635a591fc67b3efe0318dcb7f17791126a79ba86a1f54da95abae}
      - {path: str306, sha256: 67a10b810db8179492e6fd9ae5445f25464f7a897fdfc2a6280f89c635800514}
      - {path: str307, sha256: 57a76616440534141efb134c4c705f41c5900d35012f875509d3636a4f855cb0}
      - {path: str308, sha256: 41d6fbd8ea48e758d5089f1fe562155ef8130b460cc9f2736aa760cc7f8abce9}
      - {path: str309, sha256: a1e3bb26cd2b2ad3d01f73a60893ed2e5d895541b871191e8d26b0d1ffb71989}
      - {path: str500, sha256: 1c99989d4d21343bd8d25968e91da8c6dd753b39b682e88a13623885cfbb3761}
      - {path: str501, sha256: 45f9f7236597379ef884e35ef2805588ad36ca0d4c1398aa22450e7a6c5452af}
      - {path: str502, sha256: 637dedb0d2d149c1ea8ca70c9bfb6593e10b90ebce5cdfa17aa0c41ba3e7c0da}
      - {path: str503, sha256: cc2467192bce71db3a98c199b6cae6b50626b986aa07faf9de82ba40361a16a2}
      - {path: str504, sha256: 29998c08c65734bbaa87f464aa2cfc0540e1c37f2bd152c633186a666ce003a6}
      - {path: str505, sha256: 01a7b38911c331d09de64d0975a0569e64442b589cdd056d87f80aead6e54041}
      - {path: str506, sha256: 72e9ad858318e7545e7c45cf06014949a386e462b500e099e3b309f666f3ba54}
      - {path: str507, sha256: b9203324020487653d5950a75f6b8c6a94ca2328c952169065b5deb71187f1b9}
      - {path: str508, sha256: 095ec2e7e38802fabb7696e77e4076703179cfa9596b0db6d75e8fbb38ce3d68}
      - {path: str509, sha256: fb56d0f18d7dcba9fc3929026fef60a27afaed92902b7f68a569f2432afa65ea}
      - {path: str700, sha256: 146119d76fed5ede5cf3c671b2a16cc7342942706f09d4e752a719db948d94d4}
      - {path: str701, sha256: dcb36db31c70b23d474c639b095070ac8a13bb4e0d6b0f1d5597da9cc5a8e930}
      - {path: str702, sha256: 7e39163730eebd226e1c2e1ff2ab5998eefd2db877f01589bb19dfe92f2fafdb}
      - {path: str703, sha256: a01bee8fb432f94cac1bf385c693bf75a8bd10790131770cba49a1704b154482}
      - {path: str704, sha256: 598bf037d21f86e7b162a48e81e3d7576b163d8b01e1ac537d4c050caa70bb95}
      - {path: str705, sha256: 36dc91dbced361913efbe9fdd23ce078450e7fbb6704488710f70aeae3be2c56}
      - {path: str706, sha256: 76d70180b2ff7d35e415f50b637179b694e35b6be02df3fd056f3fe0db9c4b35}
      - {path: str707, sha256: f3d9050356ecd21d504203acfe541fc4bbf93cc5648af3ed794593689f4394ea}
      - {path: str708, sha256: 339576d9081462501e3eb30cc3d8fa610b716151e2d8546ff1e4e263c2cac663}
      - {path: str709, sha256: 8807389dbe9cd2a90d52a9f3968187bc1b13d3d34c7bbd4302050e7f0aefa8e9}
      - {path: sym300, sha256: 6a52a376adc84fcb75470ce6aff942a57e7f37278edde283711fc1c9a05bbca1}
      - {path: sym301, sha256: e2eb52e6654a053d602990eef43231cf251ad4e99cf2dd4a9c2ba1f02f6b96b5}
      - {path: sym302, sha256: 0b14c3ed15703ee1a2d6fc07783493de2478303801af775d81ed1b124b81b2ab}
      - {path: sym303, sha256: 3bbb69f321f499e2167e7d548299ff2bec0e1387e1c31ddf2ed0f469cf1921c9}
      - {path: sym304, sha256: ca2d6a16893fbc8974e250ce08ef92443bff48c631f036b9d510f37b1ef92417}
      - {path: sym305, sha256: 3c7e1edfb3f97d502ea5ad136c7c4d510ff723da1890c834da39f5fcfbef3ddb}
      - {path: sym306, sha256: 5c76bda9087c1c2868f76bd68ba9e1c4a25304a323565b0af8145936f3f5f99b}
      - {path: sym307, sha256: 2e1eccad65c50e8051c2da0f2f4f950c8e074254d07a68c8465d8573e32126c8}
      - {path: sym308, sha256: 731de2e434d692413db90a37c5550b0b61da8b9a9a1f1bda83c8f3053e093629}
      - {path: sym309, sha256: 98cf66d6d33234f5c801c68bc227a68ffff5aa19aa76e6a7e5e4544027e97a53}
      - {path: sym500, sha256: c5b95627871a3baca37612db381466d53c95d42710edd88b40fcbba52187d071}
      - {path: sym501, sha256: 4d45278b62985755e83d9a26aee64ea47b674b6fe7b14880ae67b1c27d7e16c3}
      - {path: sym502, sha256: a2177a021f3570cf3bb156437489f06dcd9200eb0c2ac84074612d6a2dad9c87}
      - {path: sym503, sha256: 7c19f018d6ddee7ac3e467227028dcdbaebd96996ec3ca30c8ea0d1117db92d2}
      - {path: sym504, sha256: 26973c4b5b3be80f45ccfa7496ab2d57eb2d5ffe97dadf2ff15782b3bd0b6e96}
      - {path: sym505, sha256: 4abc9625bd4ddd66ab8bc173a36dbf91e7062c86ab24d23ae3df1540bcf4bee8}
      - {path: sym506, sha256: d0a82d069559c45627e7a0d7e58d09469f58a3ac0d5b924e00c261b2ce3ded54}
      - {path: sym507, sha256: f70a7bff31a5d87ceb0ec710aa3e83de443c57ec15e97b6f6ff87258b64614c8}
      - {path: sym508, sha256: 43743ee34e466043eebb06e4d6831b507c1d3a8dcb22454c03fc5ac0ff092e20}
      - {path: sym509, sha256: af7d3f9c2eec2fe5bcc6fcae84d3cc7c9bfb4f63243a94974e4b70bc8858a547}
      - {path: sym700, sha256: c1b33cb37ab9528aa9029b88de5fcff51e164c556e8a99f48012afaa3541dacf}
      - {path: sym701, sha256: 1c50397faaa3fce14947cac8512580b62b41f2380e215c7679e83b8b8e19394e}
      - {path: sym702, sha256: d3a9c529aeba1c7c934a7e894e733f8ce3baaee289b75206b665a3bf4ae4d277}
      - {path: sym703, sha256: 284a0cc7744d1e93a30371cabde61a8e95227d47bb3a232af24476af948d865f}
      - {path: sym704, sha256: a3f717e715a3cfb5ed2ff273c34679e11e99cf274806e7ff28e99636127e9fe0}
      - {path: sym705, sha256: f85012f64601c7eca18b1893fb81f13ee32adb45393c1c80fcbc97369c90c24f}
      - {path: sym706, sha256: a69a1bf92560b39855d2f664500bed93c1f44cabab3730b986c7e8d21ecd9ffb}
      - {path: sym707, sha256: 80e8ed26a45feca197352777625e239a10d093fe8c70f5fef3d6cc2829662011}
      - {path: sym708, sha256: e6d6a623a5f654abc3b21a0aa75fc10e070f6c14d15d190c38c7a3ec5478942e}
      - {path: sym709, sha256: 5b88a85505e5589b5a97833589cbc0fa691ccf0eebce528dc59d93b0e2d53304}
